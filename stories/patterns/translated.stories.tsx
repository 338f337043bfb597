import { example, guide } from '../support/guide';
import { press, replace, saves, seesError, type } from '../support/person';
import { Translated } from './examples/translated';
import source from './examples/translated?raw';

/**
 * `options.messages` replaces the validators' messages by error code. The widgets' own words are `hookfields.*` tokens
 * of EUI's i18n, and its locale decides how numbers are read.
 */
export default {
  title: 'Patterns/Translated form',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['i18n', 'locale', 'language'] },
};

export const German = example(Translated, source, async (onSave) => {
  await type('Bezeichnung', 'Te');
  await type('Preis', 'viel');
  await press('Speichern');
  await seesError('Bezeichnung', 'Verwenden Sie mindestens 3 Zeichen.');
  await seesError('Preis', 'Geben Sie eine Zahl ein, etwa 1234,5.');
  await type('Bezeichnung', 'e');
  await replace('Preis', '1.200,5');
  await saves(onSave, { name: 'Tee', price: 1200.5 }, 'Speichern');
});
