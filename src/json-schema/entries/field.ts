import {
  IS_SECRET,
  isBlankText,
  typeCheckFor,
  type Described,
  type FieldConfig,
  type Loose,
  type ValidationFunc,
} from '../../core/internal';
import { parseJson, stringifyJson } from '../../validators/serializers';
import { FORMATS } from '../reading/formats';
import type { Choice } from '../shapes/choices';
import { first, noteOf, partsOf, type Parts } from '../shapes/parts';
import type { Shape } from '../shapes/shapes';
import { MISSING } from '../verdict/messages';
import { aboutItem, problemsOf } from '../verdict/problems';
import { withTraits, type Place } from './place';
import { uiAt } from './ui';

export type Config = FieldConfig<Loose, Loose>;

/** More options than this are searched, not scrolled. */
const MAX_SELECT = 20;
const LONG_LIMIT = 500;
const LONG_TEXT = 120;

const WIDGET_BY_FORMAT = new Map<string | undefined, Config>([
  ['date', { type: 'datePicker' }],
  ['date-time', { type: 'datePicker', componentProps: { showTime: true } }],
  ['color', { type: 'color' }],
  ['color-hex', { type: 'color' }],
  ['password', { type: 'password' }],
  ['textarea', { type: 'textarea' }],
  ['email', { componentProps: { euiFieldProps: { inputMode: 'email' } } }],
  ['uri', { componentProps: { euiFieldProps: { inputMode: 'url' } } }],
]);

export const JSON_FIELD: Config = { type: 'json', deserializer: stringifyJson, serializer: parseJson };

export const optionsOf = (choices: Choice[]): object[] =>
  choices.map(({ value, title }) => ({ value, label: title ?? (isBlankText(value) ? `"${value}"` : String(value)) }));

function choiceWidget(choices: Choice[]): Config {
  if (choices.length === 2 && choices.every(({ value }) => typeof value === 'boolean')) return { type: 'toggle' };
  const options = optionsOf(choices);
  const emptyValue = choices.some(({ value }) => value === '') ? '' : undefined;
  return choices.length > MAX_SELECT
    ? { type: 'comboBox', emptyValue, componentProps: { options, singleSelection: true, isFreeEntry: false } }
    : { type: 'select', emptyValue, componentProps: { options } };
}

function textWidget({ parts, choices }: Shape, loaded: unknown): Config {
  if (noteOf(parts, 'writeOnly')) return { type: 'password' };
  const byFormat = WIDGET_BY_FORMAT.get(first(parts, 'formatName'));
  // A schema may allow more than the widget for its format can read.
  if (byFormat && !(typeof loaded === 'string' && typeCheckFor(byFormat)?.(loaded))) return byFormat;
  const isLong =
    (typeof loaded === 'string' && (loaded.length > LONG_TEXT || loaded.includes('\n'))) ||
    first(parts, 'contentMediaType') ||
    (!first(parts, 'pattern') && !first(parts, 'format') && (first(parts, 'maxLength') ?? 0) >= LONG_LIMIT);
  if (isLong) return { type: 'textarea' };
  return choices.length
    ? { type: 'comboBox', componentProps: { options: optionsOf(choices), singleSelection: true } }
    : {};
}

/** The widget for a plain value. */
export function widgetFor(shape: Shape, loaded: unknown): Config {
  if (shape.type === 'choice') return choiceWidget(shape.choices);
  if (shape.type === 'boolean') return { type: 'toggle' };
  return shape.type === 'number' ? { type: 'number' } : textWidget(shape, loaded);
}

/** Tells at once what the whole schema would tell at the next submit. */
function ruleFor({ schemas, isRequired, isDecisive }: Place, widget: Config, isBlankAbsent: boolean): ValidationFunc {
  const rule: ValidationFunc = ({ value }) => {
    if (!isDecisive || widget.serializer) return;
    if (value === '') return isRequired && isBlankAbsent ? MISSING : undefined;
    // A list that is absent is held as an empty one.
    if (Array.isArray(value) && !value.length) return;
    const [problem] = problemsOf({ allOf: [...schemas] }, value);
    return problem && aboutItem(problem, value);
  };
  return Object.assign(rule, { isRequired });
}

function exampleOf(parts: Parts, { type }: Config): string | undefined {
  if (type && !/^(textarea|number|comboBox)$/.test(type)) return;
  const given = noteOf(parts, 'examples')?.find((value) => typeof value === 'string' || typeof value === 'number');
  return given === undefined ? FORMATS.get(first(parts, 'formatName') ?? '')?.example : String(given);
}

/** What a field outputs once a person has emptied it. */
function blankAt({ keepsBlank, isNullable, isRequired }: Place, { type = 'text', emptyValue }: Config): unknown {
  if (emptyValue !== undefined) return emptyValue;
  if (keepsBlank && /^(text|textarea|password)$/.test(type)) return '';
  return isNullable && (isRequired || keepsBlank) ? null : keepsBlank ? '' : undefined;
}

/** A field: its widget, with the schema's notes and rules, under the overrides. */
export function fieldAt(place: Place, chosen: Config, loaded: unknown): Described {
  const { order: _order, isCollapsed: _isCollapsed, itemLabel: _itemLabel, ...ui } = uiAt(place.overrides);
  const { showIf: _showIf, validations = ui.validation ?? [], componentProps, ...overrides } = ui;
  const widget = { ...(ui.type === 'json' ? JSON_FIELD : chosen), ...overrides };
  const options = chosen.componentProps?.options;
  const widgetProps = widget.type === chosen.type ? chosen.componentProps : options ? { options } : undefined;
  const parts = partsOf(place.schemas);
  const example = exampleOf(parts, widget);
  const blank = blankAt(place, widget);
  const { serializer } = widget;
  const config: Config = {
    ...widget,
    ...(place.isSecret && { [IS_SECRET]: true }),
    // A space is a value like any other, so the form strips nothing by itself.
    serializer: (value) =>
      value === '' || (serializer && isBlankText(value)) ? blank : serializer ? serializer(value) : value,
    validations: [ruleFor(place, widget, blank === undefined && loaded !== ''), ...validations],
    componentProps: { ...(example && { placeholder: example }), ...widgetProps, ...componentProps },
  };
  return withTraits(config, {
    isStrict: !serializer,
    isNullable: place.isNullable,
    startsBlank: place.isRequired || /^(toggle|checkbox)$/.test(widget.type ?? ''),
    fallback: componentProps?.placeholder ? undefined : noteOf(parts, 'default'),
  });
}
