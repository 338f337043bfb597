import { alsoNumbers, type RuleOptions, type Validator } from '../define';
import { formatRule } from '../format-rule';
import { fitsLong } from './long';

const SIZE = /^(\+?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) *(b|[kmgtp]b?)$/;

/**
 * Refuses what is no Elasticsearch byte size: a number and `b kb mb gb tb pb` (or `k m g t p`) in either case, or `0`,
 * `-1` or `-1b`. Bytes are whole, and fewer than 2^63.
 */
export const byteSize = (options?: RuleOptions): Validator =>
  alsoNumbers(
    formatRule('ERR_BYTE_SIZE', options, (text) => {
      if (/^(0|-1|-0*1 *b)$/i.test(text)) return;
      if (text.includes(',')) return 'Remove the comma: write 1500mb or 1.5gb.';
      const [, amount, unit] = SIZE.exec(text.toLowerCase()) ?? [];
      if (!amount || !unit) return 'Enter a number and then b, kb, mb, gb, tb or pb, such as 512mb.';
      const factor = 1024 ** 'bkmgtp'.indexOf(unit[0]!);
      const isWhole = !/[.e]/.test(amount);
      if (!isWhole && unit === 'b') return 'Use a whole number of bytes.';
      return !(isWhole ? fitsLong(amount, factor) : Number(amount) * factor < 2 ** 63) && 'Enter less than 8192pb.';
    }),
  );
