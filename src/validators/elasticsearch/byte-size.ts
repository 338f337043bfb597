import { alsoNumbers, formatRule, type RuleOptions, type Validator } from '../define';

/** Refuses what is no Elasticsearch byte size: a number and `b kb mb gb tb pb` (or `k m g t p`) in either case, or `0` or `-1`. */
export const byteSize = (options?: RuleOptions): Validator =>
  alsoNumbers(
    formatRule('ERR_BYTE_SIZE', options, (text) => {
      if (/^(\d+(\.\d+)?(b|[kmgtp]b?)|0|-1)$/i.test(text)) return;
      if (text.includes(',')) return 'Remove the comma: write 1500mb or 1.5gb.';
      return 'Enter a number and then b, kb, mb, gb, tb or pb, such as 512mb.';
    }),
  );
