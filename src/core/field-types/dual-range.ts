import { checkEnds } from './ends';
import { numberCheck, numberOf } from './number';
import { limitsOfRange, type RangeSettings } from './range';
import { unlessBlank, wrongType, type TypeCheck } from './type-check';

/** Unlike a single slider, this one has inputs unless it is told otherwise. */
export const limitsOfDualRange = (props: RangeSettings) =>
  limitsOfRange({
    ...props,
    euiFieldProps: { ...props.euiFieldProps, showInput: props.euiFieldProps?.showInput ?? true },
  });

export const dualRangeCheck = (props: RangeSettings): TypeCheck =>
  unlessBlank((value) => {
    if (!Array.isArray(value) || value.length !== 2) return wrongType('two numbers');
    const check = numberCheck({ euiFieldProps: limitsOfDualRange(props) });
    return checkEnds({ start: value[0], end: value[1] }, { check, positionOf: numberOf });
  });
