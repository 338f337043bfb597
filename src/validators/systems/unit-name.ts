import { formatRule, type RuleOptions, type Validator } from '../define';

export interface UnitNameOptions extends RuleOptions {
  /** The allowed suffixes, without the dot. Every unit type by default; networkd's files use `network`, `netdev` and `link`. */
  types?: readonly string[];
}

const UNIT_TYPES = [
  'service',
  'socket',
  'device',
  'mount',
  'automount',
  'swap',
  'target',
  'path',
  'timer',
  'slice',
  'scope',
];

/** Refuses text that is no unit name by systemd.unit(5). Templates and instances, such as `getty@tty1.service`, are names. */
export const unitName = (options?: UnitNameOptions): Validator =>
  formatRule('ERR_UNIT_NAME', options, (text) => {
    const types = options?.types ?? UNIT_TYPES;
    const dot = text.lastIndexOf('.');
    if (text.length > 255) return 'Use at most 255 characters.';
    if (dot < 0 || !types.includes(text.slice(dot + 1)))
      return { types, message: `End with one of: .${types.join(' .')}` };
    return (
      !/^[\w:.\\-][\w:.\\@-]*$/.test(text.slice(0, dot)) && 'Before the suffix, use letters, digits and : _ . \\ -'
    );
  });
