import { expect, it } from 'vitest';
import api from 'virtual:api-docs';
import { compile } from '../support/compile';

/** The compiler is the judge here, and not the code that makes the tables. */
it('has a row for every prop that a component takes', () => {
  const components = Object.entries(api).filter(([, { kind, inherits }]) => kind === 'component' && !inherits.length);
  const check = ([name, { entry, props }]: (typeof components)[number]) => [
    name,
    `import { ${name} } from '${entry}';
    type Props = Parameters<Extract<typeof ${name}, (props: never) => unknown>>[0];
    type Named = keyof { [Key in keyof Props as string extends Key ? never : Exclude<Key, number | symbol>]: 0 };
    export const unlisted: Record<Exclude<Named, ${props.map((prop) => `'${prop.name}'`).join(' | ')}>, 0> = {};`,
  ];
  expect(components.length).toBeGreaterThan(40);
  expect(compile(Object.fromEntries(components.map(check)))).toEqual([]);
});
