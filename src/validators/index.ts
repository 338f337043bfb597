export type { RuleOptions, Validator } from './define';

export { accepted } from './presence/accepted';
export { required } from './presence/required';

export { lowercase } from './text/lowercase';
export { maxLength } from './text/max-length';
export { minLength } from './text/min-length';
export { notStartingWith } from './text/not-starting-with';
export { oneOf } from './text/one-of';
export { pattern } from './text/pattern';
export { withoutChars } from './text/without-chars';

export { integer } from './numbers/integer';
export { max } from './numbers/max';
export { min } from './numbers/min';
export { multipleOf } from './numbers/multiple-of';

export { maxDate } from './dates/max-date';
export { minDate } from './dates/min-date';

export { eachItem } from './lists/each-item';
export { maxItems } from './lists/max-items';
export { minItems } from './lists/min-items';
export { uniqueItems } from './lists/unique-items';

export { fileType } from './files/file-type';
export { maxFileSize } from './files/max-file-size';

export { atLeastField } from './across/at-least-field';
export { excludes } from './across/excludes';
export { requiredWith } from './across/required-with';
export { sameAs } from './across/same-as';
export { uniqueInRows } from './across/unique-in-rows';

export { email } from './web/email';
export { json } from './web/json';
export { regex } from './web/regex';
export { url } from './web/url';

export { cidr } from './network/cidr';
export { hostname } from './network/hostname';
export { ipAddress } from './network/ip-address';
export { macAddress } from './network/mac-address';
export { portRange } from './network/port-range';
export { port } from './network/port';

export { absolutePath } from './systems/absolute-path';
export { cron } from './systems/cron';
export { distinguishedName } from './systems/distinguished-name';
export { fileMode } from './systems/file-mode';
export { semver } from './systems/semver';
export { sshPublicKey } from './systems/ssh-public-key';
export { unitName } from './systems/unit-name';
export { uuid } from './systems/uuid';

export { byteSize } from './elasticsearch/byte-size';
export { dataStreamName } from './elasticsearch/data-stream-name';
export { dateMath } from './elasticsearch/date-math';
export { indexName } from './elasticsearch/index-name';
export { indexPattern } from './elasticsearch/index-pattern';
export { indexTemplateName } from './elasticsearch/index-template-name';
export { timeValue } from './elasticsearch/time-value';

export { anyOf } from './combining/any-of';
export { warning } from './combining/warning';
export { when } from './combining/when';

export { toLowerCase, toNumber, toUpperCase, trimStart } from './formatters';
export { parseJson, stringifyJson, trim } from './serializers';
