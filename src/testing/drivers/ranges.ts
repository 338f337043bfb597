import { fireEvent } from '@testing-library/dom';
import { all } from '../find-field';
import { click, focus, pressKey, replaceText, settle } from '../gestures';
import { isEmpty, isRecord, wants, type Driver } from './driver';
import { TEXT_INPUT, textFor } from './text';

async function fillEnds(field: HTMLElement, ends: unknown[]): Promise<void> {
  for (const [index, input] of all<HTMLInputElement>(field, TEXT_INPUT).entries())
    await replaceText(input, textFor(input, ends[index]));
}

export const slider: Driver = async (field, value) => {
  const input = all<HTMLInputElement>(field, '[type=range]')[0]!;
  if (typeof value !== 'number') throw wants('a number', value);
  await focus(input);
  // An empty slider rests at its lowest value, which takes a click to choose.
  if (Number(input.value) === value) await click(input);
  else fireEvent.change(input, { target: { value } });
  await settle();
  if (Number(input.value) !== value) throw new Error(`Its slider stops at ${input.value}, and not at ${value}.`);
};

export const dualRange: Driver = async (field, value) => {
  const ends = isEmpty(value) ? ['', ''] : value;
  if (!Array.isArray(ends) || ends.length !== 2) throw wants('[lowest, highest]', value);
  if (field.querySelector(TEXT_INPUT)) return fillEnds(field, ends);
  const thumbs = all(field, '.euiRangeThumb');
  const at = (index: number) => Number(thumbs[index]!.getAttribute('aria-valuenow'));
  // A thumb cannot pass the other, and on an empty slider the first key only spreads the two.
  for (const index of [0, 1, 0]) {
    await focus(thumbs[index]!);
    const key = at(index) < ends[index] ? 'ArrowRight' : 'ArrowLeft';
    const isShort = () => (key === 'ArrowRight' ? at(index) < ends[index] : at(index) > ends[index]);
    for (let before = ''; isShort() && before !== `${at(0)} ${at(1)}`; await pressKey(thumbs[index]!, key))
      before = `${at(0)} ${at(1)}`;
  }
  if (at(0) !== ends[0] || at(1) !== ends[1]) throw new Error(`Its thumbs stop at ${at(0)} and ${at(1)}.`);
};

export const dateRange: Driver = (field, value) => {
  const range = isEmpty(value) ? {} : value;
  if (!isRecord(range)) throw wants('{ start, end }', range);
  return fillEnds(field, [range.start, range.end]);
};

/** The picker has no way to most date math, so this goes by the widget's text inputs. */
export const timeRange: Driver = async (field, value) => {
  const toggle = all(field, '[data-test-subj=timeRangeFieldAsText]')[0]!;
  if (!field.querySelector(TEXT_INPUT)) await click(toggle);
  await dateRange(field, value);
  if (!toggle.matches(':disabled')) await click(toggle);
};
