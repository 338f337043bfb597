import {
  Derived,
  Store,
  type Control,
  type Field,
  type FieldHandle,
  type FormConfig,
  type FormData,
  type FormHook,
  type Host,
  type Operation,
} from '../../core/internal';
import { KibanaField } from './controls';
import { buildOutput } from './data';
import { dropInlineDefaults, intake } from './defaults';
import { formMethods } from './form-methods';
import { KibanaHandle } from './handle';
import { isSameList } from './snapshots';
import { KibanaValidation } from './validation';

/** A form with Kibana's habits. */
export class KibanaStore extends Store {
  declare readonly validation: KibanaValidation;
  /** The public `form`. It is a new object whenever its status or its errors change, whether or not anyone reads them. */
  readonly form: Derived<FormHook>;

  constructor(config: FormConfig, host: Host) {
    super({ ...config, defaultValue: undefined }, host);
    const { tree, values, status, validation } = this;
    tree.setBaseline({ data: intake(config.defaultValue, config.deserializer), outranksProps: false });
    tree.buildOutput = (onSerializerError) => buildOutput(values, onSerializerError);
    values.observe(validation.edits);

    const methods = formMethods(this);
    let last: unknown[] = [];
    let getErrors = methods.getErrors!;
    this.form = new Derived((form) => {
      const { isValid, isSubmitted, isSubmitting } = status.form;
      const verdict = [isValid, validation.validities.messages.get()];
      // Applications list `getErrors` as a dependency, to hear of new errors.
      if (!isSameList(verdict, last.slice(0, verdict.length))) getErrors = () => methods.getErrors!();
      const state = [...verdict, isSubmitted, isSubmitting, status.current()];
      const isSame = isSameList(state, last);
      last = state;
      return isSame ? form : this.formWith({ ...methods, getErrors });
    }, status.form);
  }

  onOperation({ type }: Operation): void {
    if (type === 'baseline') dropInlineDefaults(this.tree.root);
  }

  /** A field that nobody has validated makes it another form than the one that was submitted. */
  onJoin(control: Control): void {
    if (!this.validation.validities.of(control).isValidated) this.submitter.isSubmitted.set(false);
  }

  protected override makeValidation(getData: () => FormData): KibanaValidation {
    return new KibanaValidation(this.values, this, getData);
  }

  protected override makeHandle(field: Field): FieldHandle {
    return field instanceof KibanaField ? new KibanaHandle(this, field) : super.makeHandle(field);
  }
}
