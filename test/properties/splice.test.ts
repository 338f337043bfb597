import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { read } from '../../stories/recipes/yaml/read';
import { isMapping, type Mapping } from '../../stories/recipes/yaml/values';
import { write } from '../../stories/recipes/yaml/write';
import { junk, key, plain } from './junk';
import { settings, TIME_LIMIT } from './settings';

type Path = (string | number)[];

/** A line of a file, and the innermost entry that it is part of. A comment or a blank line between entries has none. */
interface Line {
  text: string;
  owner?: Path;
}

/** Values as people write them, which no printer would give back. `§` becomes a number, so that no two are alike. */
const SPELLINGS = [
  ['   word§'],
  [" 'quoted §'# tight"],
  [' "double §"   # why'],
  [' 0§'],
  [' !unsafe tagged§'],
  [" '{{ a§", '        if b', "else c }}'"],
  [' plain§', '    goes on'],
  [' |  # script', '    one §', '', '      two'],
  [' >-', '  folded §', '  text'],
  [" [ 'a§',  b§,", '       c§ ]'],
  [' [', 'a§,  # first', '# between', 'b§', ']'],
  [' {x: a§,y: [b§]}'],
];

type Shape = string[] | { isList: boolean; step: number; entries: { gap: string[]; shape: Shape }[] };

const collection = (shape: fc.Arbitrary<Shape>, isList: fc.Arbitrary<boolean>) =>
  fc.record({
    isList,
    step: fc.constantFrom(2, 4),
    entries: fc.array(fc.record({ gap: fc.constantFrom([], [], [''], ['#', ''], ['', '#', '']), shape }), {
      minLength: 1,
      maxLength: 3,
    }),
  });

const { shape } = fc.letrec<{ shape: Shape }>((tie) => ({
  shape: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...SPELLINGS), collection(tie('shape'), fc.boolean())),
}));

function linesOf(top: Shape): Line[] {
  let count = 0;
  const draw = (shape: Shape, path: Path, column: number): Line[] => {
    if (Array.isArray(shape)) return [];
    const indent = ' '.repeat(column);
    return shape.entries.flatMap(({ gap, shape: inner }, index) => {
      const id = (++count).toString(8);
      const owner = [...path, shape.isList ? index : `k${id}`];
      const mark = indent + (shape.isList ? '-' : `k${id}:`);
      const above = gap.map((text) => ({ text: text && `# stray ${id}` }));
      if (!Array.isArray(inner)) return [...above, { text: mark, owner }, ...draw(inner, owner, column + inner.step)];
      const own = inner.map((text, at) => (at ? text && indent + text : mark + text).replaceAll('§', id));
      return [...above, ...own.map((text) => ({ text, owner }))];
    });
  };
  return [{ text: '---' }, ...draw(top, [], 0), { text: '...' }];
}

const pathsIn = (value: unknown, path: Path = []): Path[] =>
  Array.isArray(value) || isMapping(value)
    ? Object.entries(value).flatMap(([key, item]) => {
        const inner = [...path, Array.isArray(value) ? Number(key) : key];
        return [inner, ...pathsIn(item, inner)];
      })
    : [];

const isWithin = (path: Path, outer: Path) => outer.every((key, index) => path[index] === key);

const file = fc
  .tuple(collection(shape, fc.constant(false)), fc.array(fc.constantFrom('\n', '\r\n'), { minLength: 1, maxLength: 3 }))
  .map(([top, ends]) => linesOf(top).map((line, index) => ({ ...line, text: line.text + ends[index % ends.length] })));

const textOf = (lines: Line[]) => lines.map(({ text }) => text).join('');

it('changes no line outside the entry that is edited', { timeout: TIME_LIMIT }, () => {
  const edit = fc.constantFrom('set', 'add', 'remove', 'rename', 'move');
  fc.assert(
    fc.property(file, fc.nat(), edit, junk, (lines, pick, edit, value) => {
      const text = textOf(lines);
      const { data } = read(text);
      expect(write(read(text), data)).toBe(text);

      const paths = pathsIn(data);
      const path = paths[pick % paths.length]!;
      const last = path.at(-1)!;
      const holder = path.slice(0, -1).reduce((outer, key) => outer[key] as Mapping, data);
      const list = Array.isArray(holder) ? (holder as unknown[]) : undefined;
      if (edit === 'set') holder[last] = value;
      else if (edit === 'add') holder[list ? list.length : 'added'] = value;
      else if (!list) {
        if (edit !== 'remove') holder.renamed = holder[last];
        delete holder[last];
      } else list.unshift(...list.splice(Number(last), 1).filter(() => edit !== 'remove'));

      const written = write(read(text), data);
      expect(read(written).data).toEqual(data);
      // An entry in brackets has no lines of its own, and the key of an emptied block gains its brackets.
      const place = lines.findLast(({ owner }) => owner && isWithin(path, owner))!.owner!;
      const isInBrackets = place.length < path.length;
      const isMove = !!list && (edit === 'move' || edit === 'rename');
      const span = lines.flatMap(({ owner }, index) => (owner && isWithin(owner, place) ? [index] : []));
      const changesEntry = isInBrackets || (edit !== 'add' && !isMove);
      const kept = lines.filter(({ owner, text }, index) => {
        if (changesEntry && index >= span[0]! && index <= span.at(-1)!) return false;
        if (edit === 'remove' && !text.trim()) return false;
        return Object.keys(holder).length || String(owner) !== String(path.slice(0, -1));
      });
      const remaining = written.split(/(?<=\n)/);
      for (const line of kept) {
        expect(remaining).toContain(line.text);
        const at = remaining.indexOf(line.text);
        remaining.splice(isMove ? at : 0, isMove ? 1 : at + 1);
      }
    }),
    settings(500),
  );
});

it('writes any new data over any file', { timeout: TIME_LIMIT }, () => {
  const mapping = fc.dictionary(key, junk, plain);
  fc.assert(
    fc.property(mapping, mapping, mapping, fc.boolean(), (shared, before, after, isFlow) => {
      const old = { first: shared, ...before, second: shared };
      const text = stringify(old, { version: '1.1', collectionStyle: isFlow ? 'flow' : 'any' });
      const data = { ...old, ...after, first: { ...shared, ...after } };
      expect(read(write(read(text), data)).data).toEqual(data);
    }),
    settings(300),
  );
});
