import { fromJsonSchema } from 'hookfields/json-schema';
import { describe, expect, it } from 'vitest';
import { number, object, open, text, verdictOf } from './open';

const draft = (name: string) => ({ $schema: `http://json-schema.org/${name}/schema#` });
const nest = (depth: number, wrap: (inner: object) => object, inner: object = {}): object =>
  Array.from({ length: depth }).reduce<object>(wrap, inner);

describe('the drafts', () => {
  const sibling = { definitions: { text }, properties: { a: { $ref: '#/definitions/text', minLength: 2 } } };
  const tree = { $id: 'tree', $dynamicAnchor: 'node', properties: { a: { items: { $dynamicRef: '#node' } } } };

  it.each<[string, object, good: unknown, bad: unknown]>([
    ["draft 4's exclusive switch", object({ a: { minimum: 1, exclusiveMinimum: true } }, draft('draft-04')), 2, 1],
    ['an exclusive bound', object({ a: { exclusiveMaximum: 1 } }), 0, 1],
    ['a list of items', object({ a: { items: [text], additionalItems: false } }), ['x'], ['x', 'y']],
    ['prefixItems', object({ a: { prefixItems: [text], items: number } }), ['x', 1], ['x', 'y']],
    ['no keyword beside an old $ref', { ...sibling, ...draft('draft-07') }, 'x', 1],
    ['keywords beside a $ref', sibling, 'xy', 'x'],
    ['an anchor', object({ a: { $ref: '#word' } }, { $defs: { b: { $anchor: 'word', ...text } } }), 'x', 1],
    ['an escaped pointer', object({ a: { $ref: '#/x/a~1b%20c' } }, { x: { 'a/b c': text } }), 'x', 1],
    [
      'a dynamic reference',
      { $id: 'https://example.com/strict', $dynamicAnchor: 'node', $ref: 'tree', maxProperties: 1, $defs: { tree } },
      [{ a: [] }],
      [{ a: [], b: 1 }],
    ],
    ['nullable', object({ a: { ...text, nullable: true } }), null, 1],
    ['nullable with no type', object({ a: { nullable: true, allOf: [text] } }), null, 1],
    ['a pattern that the u flag refuses', object({ a: { pattern: '^[\\w-.]+\\_{$' } }), 'a-b._{', 'a b_{'],
    ['a url on this machine', object({ a: { format: 'url' } }), 'http://localhost', 'no address'],
    ['a regex that the u flag refuses', object({ a: { format: 'regex' } }), 'a\\_', '('],
    ['a key named like a keyword', object({ a: object({ id: text, $ref: text }) }), { id: 'x' }, { $ref: 1 }],
  ])('reads %s', async (_, schema, good, bad) => {
    expect(await open(schema, { a: good }).submit()).toEqual({ isValid: true, data: { a: good } });
    expect((await open(schema, { a: bad }).submit()).isValid).toBe(false);
  });

  it("lets OpenAPI's discriminator decide between branches that both would match", async () => {
    const schema = {
      oneOf: [{ $ref: '#/components/schemas/Disk' }, { $ref: '#/components/schemas/Bucket' }],
      discriminator: { propertyName: 'kind', mapping: { s3: '#/components/schemas/Bucket' } },
      components: {
        schemas: { Disk: object({ size: number }), Bucket: object({ region: text }, { required: ['region'] }) },
      },
    };
    expect(await verdictOf(schema, { kind: 'Disk', region: 'north' })).toEqual({});
    expect(await verdictOf(schema, { kind: 's3' })).toEqual({ region: 'Enter a value.' });
    expect(await verdictOf(schema, { kind: 'tape' })).toEqual({ kind: 'Use one of: Disk, s3.' });
  });

  it('finds other documents in refs, by their address or their $id, and changes none', async () => {
    const schema = Object.freeze({
      $id: 'https://example.com/a/main',
      properties: { a: { $ref: 'port#/$defs/port' } },
    });
    const port = Object.freeze({ $defs: { port: { $ref: 'https://example.com/number' } } });
    const refs = { 'https://example.com/a/port': port, other: { $id: 'https://example.com/number', maximum: 9 } };
    expect(await verdictOf(schema, { a: 10 }, { refs })).toEqual({ a: 'Enter 9 or less.' });
  });
});

describe('a broken schema', () => {
  const doubling = Array.from({ length: 40 }, (_, i) => ({ allOf: [1, 2].map(() => ({ $ref: `#/$defs/${i + 1}` })) }));

  it.each<[object, string]>([
    [object({ a: { type: 'text' } }), '"#/properties/a/type": "text" is no type.'],
    [object({ a: { items: 5 } }), '"#/properties/a/items": expected a schema'],
    [object({ 'a/b': { pattern: '(' } }), '"#/properties/a~1b/pattern": "(" is no regular expression'],
    [{ required: 'a' }, '"#/required": expected a list of keys'],
    [{ anyOf: [{ minimum: '1' }] }, '"#/anyOf/0/minimum": expected a number.'],
    [object({ a: { $ref: '#/$defs/b' } }), '"#/properties/a/$ref": "#/$defs/b" leads to nothing.'],
    [object({ a: { $ref: 'https://example.com/b' } }), '"https://example.com/b" is not in refs'],
    [
      { $ref: '#/$defs/a', $defs: { a: { $ref: '#/$defs/b' }, b: { $ref: '#/$defs/a' } } },
      '"#/$defs/b": it leads back',
    ],
    [nest(10_000, (items) => ({ items })), 'it nests over 100 levels deep'],
    [{ anyOf: Array.from({ length: 100_001 }, () => ({})) }, 'it has over 100,000 subschemas'],
    [{ $ref: '#/$defs/0', $defs: { ...doubling, 40: text } }, 'it has over 100,000 subschemas'],
  ])('is refused: %#', (schema, message) => {
    expect(() => fromJsonSchema(schema)).toThrow(message);
  });

  it('refuses data that its overlapping branches would take for ever to check', async () => {
    const branch = (key: string) => object({ next: { $ref: '#' }, [key]: text });
    const errors = await verdictOf(
      { anyOf: [branch('a'), branch('b')] },
      nest(28, (next) => ({ next })),
    );
    expect(errors).toEqual({ '': 'This is nested too deeply to be checked. Simplify it.' });
  });
});
