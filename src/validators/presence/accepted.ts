import { rule, type RuleOptions, type Validator } from '../define';

/** Refuses anything but `true`, as for a box that confirms something. */
export const accepted = (options?: RuleOptions): Validator =>
  Object.assign(
    rule('ERR_NOT_ACCEPTED', options, (value) => value !== true && { message: 'Accept this to continue.' }),
    { isRequired: true },
  );
