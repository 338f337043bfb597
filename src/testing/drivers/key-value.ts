import { all } from '../find-field';
import { click, replaceText } from '../gestures';
import { isEmpty, isRecord, wants, type Driver } from './driver';
import { textFor } from './text';

/** Each entry has two inputs and a button that removes it. The last button adds one. */
export const keyValue: Driver = async (field, value) => {
  const record = isEmpty(value) ? {} : value;
  if (!isRecord(record)) throw wants('an object of keys and values', value);
  const texts = Object.entries(record).flat();
  const inputs = () => all<HTMLInputElement>(field, 'input');
  const missing = (texts.length - inputs().length) / 2;
  for (let count = 0; count < Math.abs(missing); count++)
    await click(all(field, '.euiFormRow__fieldWrapper button').at(missing > 0 ? -1 : -2)!);
  for (const [index, input] of inputs().entries()) {
    const text = textFor(input, texts[index]);
    if (input.value !== text) await replaceText(input, text);
  }
};
