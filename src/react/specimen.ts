import { Field, List, Store } from '../core/internal';
import { domHost } from './dom-host';
import { View } from './view';

const kept: unknown[] = [];

/**
 * Keeps one tiny form, with nobody's data in it, for the life of the page. When the last instance of a class has been
 * collected, V8 drops the class's layout and all the optimized code that knew it. So without this, each form that an
 * application opens, and each submit, would run at the speed of the first.
 */
export function keepSpecimen(): void {
  if (kept.length) return;
  const store = new Store({}, domHost);
  const props = { path: 'a', config: { validations: [(argument: unknown) => void kept.push(argument)] } };
  const field = new Field(store, store.root.child('a'), props);
  field.validate({});
  kept.push(
    field.hook(),
    new List(store, store.root.child('b'), props),
    new View(field, props, { view: undefined }, () => {}),
  );
}
