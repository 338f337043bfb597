import type { ElementType, ReactElement, ReactNode } from 'react';
import {
  configOf,
  Field,
  INTERNAL,
  internalOf,
  pick,
  type AnyFieldConfig,
  type FieldConfig,
  type FieldHook,
  type FormData,
} from '../core/internal';
import { textOf } from './dom-host';
import type { HookFor, UseFieldOptions, UseFieldProps } from './field-props';
import { useStore } from './form-context';
import { useControl } from './use-control';
import type { ViewProps } from './view';

export interface PlainFieldProps extends ViewProps {
  form?: object;
  component?: ElementType;
  componentProps?: Record<string, unknown>;
  children?: (field: FieldHook) => ReactNode;
}

/** Lets a component say which value a field that it draws has when it is empty. */
export const withEmptyValue = <C extends object>(
  component: C,
  emptyOf: (config: AnyFieldConfig, props: never) => unknown,
): C => Object.assign(component, { [INTERNAL]: emptyOf });

export function useFieldWithConfig(
  props: PlainFieldProps,
  given?: object,
): { field: FieldHook; config: AnyFieldConfig; isHidden: boolean } {
  const store = useStore(props.form, 'A field');
  const { control, isHidden } = useControl(Field, 'field', store, props, given);
  const config = configOf(control.node, props, store.tree.drawnSchema);
  return { field: store.handleOf(control).hook(config, props.path), config, isHidden };
}

/**
 * Joins a field to the form for as long as the component is mounted.
 *
 * @example
 * const { value, onChange, onBlur, ref } = useField({ form, path: 'title' });
 */
export function useField<
  Value = unknown,
  Shape = FormData,
  Path extends string = string,
  Keys extends keyof FieldConfig = never,
>(props: UseFieldOptions<Value, Shape, Path, Keys>): HookFor<Value, Shape, Path, Keys>;
export function useField(props: object): unknown {
  return useFieldWithConfig(props as PlainFieldProps).field;
}

/** The props that declare a field. Any other is meant for the component that draws it. */
export const OWN_PROPS =
  /^(form|path|config|defaultValue|component|componentProps|children|readDefaultValueOnForm|validationData|validationDataProvider|onChange|onError)$/;

/** The config's keys that say how a field behaves. As props of `UseField` they work as they do on a widget. */
const BEHAVIOUR = /* @__PURE__ */ new Set([
  'validations',
  'validateOn',
  'formatters',
  'serializer',
  'deserializer',
  'showIf',
  'keepUnmounted',
]);

function withBehaviour(props: PlainFieldProps): PlainFieldProps {
  for (const name in props) {
    if (BEHAVIOUR.has(name))
      return { ...props, configProps: pick(props, (key, value) => value !== undefined && BEHAVIOUR.has(key)) };
  }
  return props;
}

export const passedProps = (props: PlainFieldProps, config: AnyFieldConfig) => ({
  ...config.componentProps,
  ...props.componentProps,
  ...pick(props, (key) => !OWN_PROPS.test(key)),
});

/** Adds the empty value of the widget that draws the field, if it has one. */
export function withWidget(declared: PlainFieldProps, props: PlainFieldProps): PlainFieldProps {
  const emptyOf = internalOf<(config: AnyFieldConfig, props: object) => unknown>(props.component as object);
  return emptyOf ? { ...declared, emptyOf: (config) => emptyOf(config, passedProps(props, config)) } : declared;
}

function nativeInput(Tag: ElementType, field: FieldHook, passed: Record<string, unknown>): ReactElement {
  const content = passed.type === 'checkbox' ? { checked: field.value === true } : { value: textOf(field) };
  const onBlur = (event: unknown) => {
    field.onBlur();
    (passed.onBlur as ((event: unknown) => void) | undefined)?.(event);
  };
  return (
    <Tag
      {...(Tag === 'input' && { type: 'text' })}
      {...passed}
      {...content}
      ref={field.ref}
      onChange={field.onChange}
      onBlur={onBlur}
    />
  );
}

/**
 * Declares a field, and draws it with `children`, with `component`, or as a plain text input.
 *
 * @example
 * <UseField path="name" component={TextField} config={{ label: 'Name', validations: [required()] }} />
 */
export function UseField<
  Value = unknown,
  Shape = FormData,
  Path extends string = string,
  Keys extends keyof FieldConfig = never,
  Component extends ElementType = ElementType,
>(props: UseFieldProps<Value, Shape, Path, Keys, Component>): ReactNode;
export function UseField(given: object): ReactNode {
  const props = given as PlainFieldProps;
  const { component: Component = 'input', children } = props;
  const declared = withBehaviour(props);
  const { field, config, isHidden } = useFieldWithConfig(children ? declared : withWidget(declared, props), props);
  if (isHidden) return null;
  if (children) return children(field);
  const passed = passedProps(props, config);
  if (typeof Component !== 'string') return <Component {...passed} field={field} />;
  return nativeInput(Component, field, declared === props ? passed : pick(passed, (key) => !BEHAVIOUR.has(key)));
}

/**
 * Makes a `UseField` with some of its props already set.
 *
 * @example
 * const TypedField = getUseField({ component: Field });
 */
export function getUseField(preset: Partial<UseFieldProps>): typeof UseField {
  return function PresetField(props: object) {
    return <UseField {...preset} {...(props as { path: string })} />;
  };
}
