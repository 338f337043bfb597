import fc from 'fast-check';

export const plain = { noNullPrototype: true };
const scalar = fc.oneof(
  fc.constantFrom(
    '',
    ' ',
    'a',
    '0644',
    '10',
    'yes',
    'null',
    '{{ x }}',
    'a: b',
    '# c',
    'two\nlines\n',
    ' indented\nand kept\n\n',
    '=',
    'present',
    'accept',
    'recent',
    'br0',
    null,
    true,
    false,
    0,
    1.5,
    -1,
  ),
  fc.string(),
);
export const key = fc.constantFrom('a', 'b.c', 'name', 'value', 'key', '1', '0', 'constructor', 'x y', 'br0');

/** Any data that a file of variables could hold. */
export const junk = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { maxKeys: 3, ...plain }),
  ),
})).value;
