import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';
import { LOOKALIKE, STRAYS } from '../strays';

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
const WITHOUT_TEMPLATES = ['device', 'mount', 'automount', 'swap', 'slice', 'scope'];
/** In these a hyphen stands for a slash, and `-` alone is the root. */
const NAMED_BY_PATH = ['mount', 'automount', 'swap', 'slice'];

/** Refuses text that is no unit name by systemd.unit(5). Templates and instances, such as `getty@tty1.service`, are names. */
export const unitName = (options?: UnitNameOptions): Validator =>
  formatRule(
    'ERR_UNIT_NAME',
    options,
    (text) => {
      const types = options?.types ?? UNIT_TYPES;
      const dot = text.lastIndexOf('.');
      if (text.length > 255) return 'Use at most 255 characters.';
      const [name, type] = [text.slice(0, dot), text.slice(dot + 1)];
      if (dot < 0 || !types.includes(type)) return { types, message: `End with one of: .${types.join(' .')}` };
      if (!/^[\w:.\\-][\w:.\\@-]*$/.test(name)) return 'Before the suffix, use letters, digits and : _ . \\ -';
      if (name.includes('@') && WITHOUT_TEMPLATES.includes(type))
        return `Remove the @: .${type} units have no instances.`;
      const hasEmptyStep = name !== '-' && name.split('-').includes('');
      return hasEmptyStep && NAMED_BY_PATH.includes(type) && `In a .${type} name, put each hyphen between two words.`;
    },
    // A name of two words wants a hyphen more often than it wants its space removed.
    [...STRAYS, LOOKALIKE],
  );
