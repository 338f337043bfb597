import { useLeaveGuard, type FormConfig, type LeaveGuard } from 'hookfields';
import { ComboBoxField } from 'hookfields/eui';
import { expect, it, vi } from 'vitest';
import { Input } from '../support/fields';
import { fill, mountEui, step } from '../support/mount';
import { mountRecord } from './support';

let guard: LeaveGuard;

function Guarded() {
  guard = useLeaveGuard();
  return (
    <>
      <Input path="a" />
      <ComboBoxField path="tags" label="Tags" />
    </>
  );
}

const open = (config?: FormConfig) => mountEui(<Guarded />, { defaultValue: { a: 'x' }, ...config });

function asks(): boolean {
  const isAsked = !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  expect(guard.hasUnsavedChanges).toBe(isAsked);
  return isAsked;
}

it('asks while something differs, text that is no value yet included', async () => {
  const { unmount } = open();
  const answers = [asks()];
  for (const [name, text] of [
    ['a', 'y'],
    ['a', 'x'],
    ['Tags', 'half'],
  ])
    answers.push((await fill(name!, text!), asks()));
  expect(answers).toEqual([false, true, false, true]);
  unmount();
  expect(window.dispatchEvent(new Event('beforeunload', { cancelable: true }))).toBe(true);
});

it('stops asking after a successful submit, until the next edit, be that back to the old value', async () => {
  const { submit } = open();
  await fill('a', 'y');
  await submit();
  expect(asks()).toBe(false);
  await fill('a', 'x');
  expect(asks()).toBe(true);
});

it('lets the code that awaited the submit leave at once', async () => {
  const { form } = open();
  const onLeave = vi.fn();
  await fill('a', 'y');
  await step(() => form.submit().then(() => guard.requestLeave(onLeave)));
  expect(onLeave).toHaveBeenCalledOnce();
});

it('goes on asking after a failed submit, and for what is typed during a save', async () => {
  const onSubmit = vi.fn().mockRejectedValueOnce(new Error('Down'));
  const { form, submit } = open({ onSubmit });
  await fill('a', 'y');
  await step(() => form.submit().catch(() => {}));
  expect(asks()).toBe(true);
  onSubmit.mockImplementation(() => form.setFieldValue('a', 'z'));
  await submit();
  expect(asks()).toBe(true);
});

it('holds a request to leave until it is answered', async () => {
  open();
  const onLeave = vi.fn();
  await fill('a', 'y');
  await step(() => guard.requestLeave(onLeave));
  expect(guard.isAsking).toBe(true);
  await step(guard.stay);
  expect([guard.isAsking, asks(), onLeave.mock.calls.length]).toEqual([false, true, 0]);
  await step(() => guard.requestLeave(onLeave));
  await step(guard.leave);
  expect([guard.isAsking, asks(), onLeave.mock.calls.length]).toEqual([false, false, 1]);
});

it("takes a record's late load, a refetch and a save for no edits", async () => {
  const { form, load } = mountRecord(<Guarded />);
  await load({ a: 'x' });
  await load({ a: 'newer' });
  expect(asks()).toBe(false);
  await fill('a', 'mine');
  await step(() => form.submit());
  await fill('a', 'more').then(() => fill('a', 'mine'));
  expect(asks()).toBe(false);
});
