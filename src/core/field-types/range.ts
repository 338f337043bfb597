import { numberCheck } from './number';
import type { TypeCheck } from './type-check';

interface Limits {
  min?: number;
  max?: number;
  step?: number;
}

export interface RangeSettings extends Limits {
  euiFieldProps?: Limits & { showInput?: unknown };
}

/** A slider with no input can show a stored value between its steps, so there only a step that was asked for counts. */
export const limitsOfRange = ({ min = 0, max = 100, step, euiFieldProps: eui }: RangeSettings) => ({
  min: eui?.min ?? min,
  max: eui?.max ?? max,
  step: eui?.step ?? step ?? (eui?.showInput ? 1 : undefined),
});

export const rangeCheck = (props: RangeSettings): TypeCheck => numberCheck({ euiFieldProps: limitsOfRange(props) });
