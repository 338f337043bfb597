import { FieldHandle, type FieldHook, type Signal } from '../../core/internal';
import type { KibanaField } from './controls';
import { pathOf } from './paths';
import type { KibanaValidation } from './validation';
import { verdictMethods } from './verdict-methods';

type Methods = Pick<FieldHook, 'onChange' | 'setValue' | 'reset'> & ReturnType<typeof verdictMethods>;

/** Stands behind the public `field` of one of Kibana's fields. That is a plain object, with no member left to work out. */
export class KibanaHandle extends FieldHandle {
  declare readonly field: KibanaField;
  private snapshot: { from: FieldHook; hook: FieldHook } | undefined;
  private ownMethods: Methods | undefined;

  override hook(config = this.field.config, path = pathOf(this.field)): FieldHook {
    const from = super.hook(config, path);
    if (this.snapshot?.from === from) return this.snapshot.hook;
    const { label = '', labelAppend = '', helpText = '' } = config;
    const hook = {
      ...from,
      ...(this.ownMethods ??= this.makeMethods(from)),
      label,
      labelAppend,
      helpText: typeof helpText === 'function' ? helpText() : helpText,
      isChangingValue: from.isChangingValue || (this.store.validation as KibanaValidation).edits.isOpen(this.field),
    };
    this.snapshot = { from, hook };
    return hook;
  }

  /** Forms call `validate` on every keystroke, so only a submit shows an error early. */
  protected override get delayEnd(): Signal {
    return this.store.submitter.isSubmitting;
  }

  private makeMethods({ onChange, setValue }: FieldHook): Methods {
    const { store, field } = this;
    const methods: Methods = {
      ...verdictMethods(store, field),
      // A callback may have kept this function since before the field's path changed.
      setValue: (next) => (field.successor ? store.hookOf(field.successor).setValue(next) : setValue(next)),
      onChange: (event) =>
        Object.hasOwn(event.target, 'checked') ? methods.setValue(event.target.checked) : onChange(event),
      reset: ({ resetValue = true, defaultValue } = {}) => this.reset(resetValue, defaultValue),
    };
    return methods;
  }

  /** Goes to `given`, else to the config's default. The form's data has no say, and stays what edits are measured against. */
  private reset(resetsValue: boolean, given: unknown): unknown {
    const { field } = this;
    const { values, batch } = this.store;
    const value = resetsValue ? field.resetValueFor(given) : field.value;
    const isChanged = !Object.is(value, field.value);
    batch.run(() => {
      if (isChanged) this.set(value);
      values.restart(field, true);
      if (isChanged) field.compare();
      values.changed(field, undefined, false);
    });
    return resetsValue ? value : undefined;
  }
}
