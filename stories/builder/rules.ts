import type { ValidationFunc, ValidationFuncArg } from 'hookfields';
import * as validators from 'hookfields/validators';
import api from 'virtual:api-docs';
import { Code, literal } from '../support/source';
import type { ValidatorExample } from '../support/validator-stories';

export interface KnownRule {
  name: string;
  example: ValidatorExample;
  /** What its factory must be given, and what its page gives. */
  parameter?: { name: string; kind: 'number' | 'string' | 'RegExp'; usual: string | number };
}

const pages = import.meta.glob<{ parameters: { example?: ValidatorExample } }>('../validators/**/*.stories.tsx', {
  eager: true,
  import: 'default',
});

/** Leaves out the rules that read another field, or that take more than one input can give. */
function describe(example: ValidatorExample | undefined): KnownRule[] {
  if (!example || example.sibling || example.inRows) return [];
  const name = /^\w+/.exec(example.source)![0];
  const [first, ...more] = api[name]!.parameters.filter(({ isOptional }) => !isOptional);
  if (!first) return [{ name, example }];
  const kind = /^(number|string|RegExp)( |$)/.exec(first.type)?.[1] as 'number' | 'string' | 'RegExp' | undefined;
  if (!kind || more.length) return [];
  const [, number, text, pattern] = /\(\[?(?:([\d.]+)|'(.*?)'|\/(.*)\/)/.exec(example.source) ?? [];
  const usual = kind === 'number' ? Number(number ?? 1) : (text ?? pattern ?? '');
  return [{ name, example, parameter: { name: first.name, kind, usual } }];
}

/** The validators that have a page, by name. Where one has two pages, the one with the plainest call counts. */
export const RULES = new Map(
  Object.values(pages)
    .flatMap(({ parameters }) => describe(parameters.example))
    .sort((a, b) => a.name.localeCompare(b.name) || b.example.source.length - a.example.source.length)
    .map((rule) => [rule.name, rule]),
);

/** Calls a rule's factory, which throws for an argument that it cannot use. */
export function makeRule({ name, parameter }: KnownRule, given = parameter?.usual): Code<ValidationFunc> {
  const factory = validators[name as keyof typeof validators] as (argument?: unknown) => ValidationFunc;
  if (!parameter) return new Code(factory(), `${name}()`);
  if (parameter.kind === 'RegExp')
    return new Code(factory(new RegExp(String(given))), `${name}(new RegExp(${literal(given)}))`);
  if (typeof given !== parameter.kind) throw new Error(`Enter the ${parameter.name}.`);
  return new Code(factory(given), `${name}(${literal(given)})`);
}

export const forEachItem = ({ value, text }: Code<ValidationFunc>): Code<ValidationFunc> =>
  new Code(validators.eachItem(value), `eachItem(${text})`);

/** None of these rules reads more than the value, or takes time. */
export const accepts = (rule: Code<ValidationFunc>, value: unknown): boolean =>
  !rule.value({ value } as ValidationFuncArg);
