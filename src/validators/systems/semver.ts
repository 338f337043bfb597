import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';

const VERSION = /^(\d+\.\d+\.\d+)(?:-([a-z\d.-]+))?(?:\+([a-z\d.-]+))?$/i;

/** Refuses text that is no version by Semantic Versioning 2.0.0, such as `8.17.0` or `9.0.0-rc.1+build.5`. */
export const semver = (options?: RuleOptions): Validator =>
  formatRule('ERR_SEMVER', options, (text) => {
    if (/^v\d/i.test(text)) return `Remove the "${text[0]}" at the start.`;
    const [, core, preRelease, build] = VERSION.exec(text) ?? [];
    const hasEmptyPart = [preRelease, build].some((part) => part?.split('.').includes(''));
    if (!core || hasEmptyPart) return 'Enter three numbers, such as 1.4.0, or a version such as 2.0.0-rc.1.';
    return /(^|\.)0\d+(\.|$)/.test(`${core}.${preRelease ?? ''}`) && 'Remove the zero at the start of a number.';
  });
