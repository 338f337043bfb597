import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';
import { checkIndexName } from './index-name';

/** A data stream's backing indices and those of its failure store have these prefixes. */
const RESERVED = /^\.[df]s-/;

/** Refuses a name that Elasticsearch's create data stream API refuses: what is no index name, or starts with `.ds-` or `.fs-`. */
export const dataStreamName = (options?: RuleOptions): Validator =>
  formatRule('ERR_DATA_STREAM_NAME', options, (text) => {
    const prefix = RESERVED.exec(text)?.[0];
    return prefix ? { char: prefix, message: `Do not start with "${prefix}".` } : checkIndexName(text);
  });
