import { alsoNumbers, type RuleOptions, type Validator } from '../define';
import { formatRule } from '../format-rule';
import { isPort } from './port';

export interface PortRangeOptions extends RuleOptions {
  /** What stands between the two ports. `'-'` by default. */
  separator?: string;
}

/** Refuses what is neither a port nor two ports in rising order, such as `9200-9300`. */
export const portRange = (options?: PortRangeOptions): Validator =>
  alsoNumbers(
    formatRule('ERR_PORT_RANGE', options, (text) => {
      const separator = options?.separator ?? '-';
      const ports = text.split(separator, 3);
      if (ports.length > 2 || !ports.every(isPort))
        return `Enter a port from 1 to 65535, or a range such as 9200${separator}9300.`;
      return Number(ports[0]) > Number(ports[1]) && 'Put the lower port first.';
    }),
  );
