import { UseField } from 'hookfields';
import { eachItem, hostname, uniqueItems } from 'hookfields/validators';
import { expect, it } from 'vitest';
import { Input, lists, Rows } from '../support/fields';
import { errorsOf, fill, input, mount, step } from '../support/mount';

class Account {
  id = 7;
  owner = new Owner();
  constructor(public name = 'old') {}
}

class Owner {
  id = 8;
  #mail = 'a@example.com';
  get mail() {
    return this.#mail;
  }
}

class PlainDay {
  constructor(readonly text: string) {}
  valueOf(): never {
    throw new TypeError('Compare with equals()');
  }
}

it('reads a record that is a class instance, and keeps its unknown keys', async () => {
  const fields = [<Input key="a" path="name" />, <Input key="b" path="owner.mail" />];
  const { submit } = mount(fields, { defaultValue: new Account(), options: { keepUnknown: true } });
  await fill('name', 'new');
  expect((await submit()).data).toEqual({ id: 7, name: 'new', owner: { id: 8, mail: 'a@example.com' } });
});

it('takes a class instance as a patch, as a baseline and as a row', async () => {
  const rows = (
    <Rows key="b" path="list">
      {({ path }) => <Input path={`${path}.name`} />}
    </Rows>
  );
  const { form } = mount([<Input key="a" path="name" />, rows]);
  await step(() => form.setDefaults(new Account('baseline')));
  expect(input('name').value).toBe('baseline');
  await step(() => form.updateFieldValues(new Account('patch')));
  await step(() => lists.list!.insertItem(0, new Account('row')));
  expect([input('name').value, input('list[0].name').value]).toEqual(['patch', 'row']);
});

it('holds a value whose valueOf throws', async () => {
  const day = new PlainDay('2026-03-02');
  const { form, submit } = mount(<UseField path="day">{() => null}</UseField>, {
    defaultValue: { day: new PlainDay('2026-03-01') },
  });
  await step(() => form.setFieldValue('day', day));
  expect([(await submit()).data.day, form.getChanges().length]).toEqual([day, 1]);
});

it('copies the kept fields of a folded row, with their rules', async () => {
  const fields = (isOpen: boolean) => (
    <Rows path="list">{({ path }) => isOpen && <Input path={`${path}.host`} validations={[hostname()]} />}</Rows>
  );
  const { form, redraw, submit } = mount(fields(true), { options: { keepUnmounted: true } });
  await fill('list[0].host', 'no host');
  await redraw(fields(false));
  await step(() => lists.list!.duplicateItem(lists.list!.items[0]!.id));
  await submit();
  expect(form.getFormData()).toEqual({ list: [{ host: 'no host' }, { host: 'no host' }] });
  expect(Object.keys(errorsOf(form))).toEqual(['list[0].host', 'list[1].host']);
});

it.each([
  ['uniqueItems', uniqueItems(), 'a'],
  ['eachItem', eachItem(hostname()), 'no host'],
])('gives %s the values of rows, and asks again when one changes', async (_, rule, bad) => {
  const fields = (
    <Rows path="list" validations={[rule as never]}>
      {({ path }) => <Input path={path} />}
    </Rows>
  );
  const { form, submit } = mount(fields, { defaultValue: { list: ['a', bad] } });
  expect((await submit()).isValid).toBe(false);
  await fill('list[1]', 'b');
  expect(form.errors).toEqual([]);
});
