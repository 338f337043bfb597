import * as kibana from 'hookfields/kibana';
import { describe, expect, it, vi } from 'vitest';
import { compile } from '../support/compile';

const words = (text: string) => text.trim().split(/\s+/).sort();
const { fieldValidators: rules, serializers, deserializers } = kibana;

describe('the entry', () => {
  it("has Kibana's names", () => {
    expect(Object.keys(kibana).sort()).toEqual(
      words(`useForm Form FormProvider useFormContext UseField useField getUseField UseArray useArray UseMultiFields useFormData
        FormDataProvider useFormIsModified useAsyncValidationData useBehaviorSubject getFieldValidityAndErrorMessage joinPath validateData FIELD_TYPES
        VALIDATION_TYPES Field FormRow getFormRow NumericField RangeField MultiSelectField MultiButtonGroupField DatePickerField
        FilePickerField CardRadioGroupField TextField TextAreaField PasswordField ToggleField CheckBoxField ComboBoxField
        SelectField SuperSelectField RadioGroupField ButtonGroupField JsonEditorField JsonEditorProvider HiddenField fieldValidators fieldFormatters
        serializers deserializers`),
    );
    expect(Object.keys(kibana.FIELD_TYPES).sort()).toEqual(
      words(`TEXT TEXTAREA NUMBER TOGGLE CHECKBOX COMBO_BOX RADIO_GROUP RANGE SELECT SUPER_SELECT MULTI_SELECT JSON BUTTON_GROUP
        MULTI_BUTTON_GROUP DATE_PICKER PASSWORD HIDDEN`),
    );
    expect(Object.keys(kibana.VALIDATION_TYPES).sort()).toEqual(words('FIELD ASYNC ARRAY_ITEM'));
  });

  it("has Kibana's types", () => {
    const types =
      words(`FormHook FieldHook FormConfig FormSchema FieldConfig ValidationFunc ValidationError ArrayItem FieldsMap Props
      FormData FormOptions FormSubmitHandler OnFormUpdateArg OnUpdateHandler FieldValidateResponse ValidationConfig
      ValidationFuncArg SerializerFunc FormArrayField UseFieldProps ERROR_CODE`);
    expect(compile({ types: `export type { ${types} } from 'hookfields/kibana';` })).toEqual([]);
  });
});

const message = 'No';
const format = (formatType: string) => ({ code: 'ERR_FIELD_FORMAT', formatType });
const CASES: Record<
  keyof typeof rules,
  [ReturnType<typeof rules.emptyField>, accepted: unknown[], refused: unknown[], error: object]
> = {
  emptyField: [
    rules.emptyField(message),
    ['a', 0, null, undefined, {}],
    ['', ' ', []],
    { code: 'ERR_FIELD_MISSING', path: 'a', message },
  ],
  minLengthField: [
    rules.minLengthField({ length: 2, message: ({ length }) => `${length}` }),
    ['ab', [1, 2]],
    ['', 'a ', [1]],
    { code: 'ERR_MIN_LENGTH', length: 2, message: '2' },
  ],
  maxLengthField: [
    rules.maxLengthField({ length: 1, message }),
    ['', ' a ', [1]],
    ['ab', [1, 2]],
    { code: 'ERR_MAX_LENGTH', length: 1 },
  ],
  minSelectableSelectionField: [
    rules.minSelectableSelectionField({ total: 1, message }),
    [[{ checked: 'on' }]],
    [[], [{}]],
    { code: 'ERR_MIN_SELECTION', total: 1 },
  ],
  containsCharsField: [
    rules.containsCharsField({ chars: [' ', '?'], message }),
    ['', 'a'],
    [' ', 'a b'],
    { code: 'ERR_INVALID_CHARS', charsFound: [' '] },
  ],
  startsWithField: [
    rules.startsWithField({ char: '_', message }),
    ['', 'a_'],
    ['_a'],
    { code: 'ERR_FIRST_CHAR', char: '_' },
  ],
  startsWithCharField: [rules.startsWithCharField('.'), ['a.'], ['.a'], { code: 'ERR_FORMAT_ERROR', char: '.' }],
  lowerCaseStringField: [rules.lowerCaseStringField(message), ['', 'a1'], ['aB'], { code: 'ERR_LOWERCASE_STRING' }],
  isJsonField: [
    rules.isJsonField(message),
    ['{}', ' [1]', 'null', {}],
    ['', '1', '"a"', '{'],
    { code: 'ERR_JSON_FORMAT' },
  ],
  urlField: [
    rules.urlField(message),
    ['https://a.io/x?y', '//a.io', 'ftp://localhost:21'],
    ['', 'a.io', 'http://a', 'http://a.io/a b'],
    format('URL'),
  ],
  numberGreaterThanField: [
    rules.numberGreaterThanField({ than: 1, message }),
    [2, '1.5'],
    [1, '', NaN, '12abc'],
    { code: 'ERR_GREATER_THAN_NUMBER', than: 1 },
  ],
  numberSmallerThanField: [
    rules.numberSmallerThanField({ than: 1, allowEquality: true, message }),
    [1, '0'],
    [2, '1e'],
    { code: 'ERR_SMALLER_THAN_NUMBER', than: 1 },
  ],
  isInteger: [
    rules.isInteger({ message }),
    ['', '3', -3],
    [1.5, '1.5', 'a', NaN, null],
    { code: 'ERR_NOT_INT_NUMBER' },
  ],
  indexNameField: [rules.indexNameField(), ['', 'Logs-1', 'east:logs'], ['.a', ' ', 'a b', 'a*'], format('INDEX_NAME')],
  indexPatternField: [rules.indexPatternField(), ['', 'a*,-b'], [' ', 'a?'], format('INDEX_PATTERN')],
  indexTemplateNameField: [rules.indexTemplateNameField(), ['a'], ['A', '_a', 'a#'], format('INDEX_TEMPLATE_NAME')],
};
const argument = (value: unknown) => ({ value, path: 'a' }) as kibana.ValidationFuncArg;

it.each(Object.entries(CASES))('%s gives its code and facts', (_, [rule, accepted, refused, error]) => {
  for (const value of accepted) expect(rule(argument(value)), String(value)).toBeUndefined();
  for (const value of refused) expect(rule(argument(value)), String(value)).toMatchObject(error);
});

it('takes the options of its validators', () => {
  expect(rules.emptyField(message, false)(argument(' '))).toBeUndefined();
  expect(rules.urlField(message, { requireTld: false })(argument('http://intranet'))).toBeUndefined();
  const whole = rules.containsCharsField({ chars: '..', message });
  expect([whole(argument('a.b')), whole(argument('a..b'))?.charsFound]).toEqual([undefined, ['..']]);
});

it('lets isJsonField allow blank text, and sends index messages through i18n', () => {
  expect(rules.isJsonField(message, { allowEmptyString: true })(argument(''))).toBeUndefined();
  const translate = vi.fn(() => 'Übersetzt');
  expect(rules.indexNameField({ translate })(argument('a?'))!.message).toBe('Übersetzt');
  expect(translate).toHaveBeenCalledWith('esUi.forms.fieldValidation.indexNameInvalidCharactersError', {
    defaultMessage: 'Remove these characters: {characterList}',
    values: { characterList: '?', characterListLength: 1 },
  });
});

it('converts as Kibana does', () => {
  const options = deserializers.multiSelectComponent.selectedValueToOptions([{ label: 'a' }, { label: 'b' }])(['b']);
  expect(options).toEqual([{ label: 'a' }, { label: 'b', checked: 'on' }]);
  expect(serializers.multiSelectComponent.optionsToSelectedValue(options)).toEqual(['b']);
  expect(kibana.fieldFormatters.toInt('1.5')).toBe(1.5);
  const data = { blank: ' ', none: {}, list: [], nothing: null, inner: { blank: '' } };
  expect(serializers.stripEmptyFields(data)).toEqual({ list: [], nothing: null, inner: { blank: '' } });
  expect(serializers.stripEmptyFields(data, { types: ['string'], recursive: true })).toEqual({
    none: {},
    list: [],
    nothing: null,
    inner: {},
  });
  expect(serializers.stripEmptyFields({ a: { b: '' } }, { recursive: true })).toEqual({ a: {} });
  expect(serializers.stripEmptyFields(undefined)).toEqual({});
});
