import { describe, expect, it } from 'vitest';
import { decode } from '../../stories/recipes/yaml/decode';
import { read } from '../../stories/recipes/yaml/read';
import { Opaque } from '../../stories/recipes/yaml/scalars';
import { write } from '../../stories/recipes/yaml/write';

describe('reading', () => {
  it.each([
    ['True', true],
    ['yes', true],
    ['Off', false],
    ['y', 'y'],
    ['n', 'n'],
    ['0644', 420],
    ["'0644'", '0644'],
    ['089', '089'],
    ['1e3', '1e3'],
    ['1.5e+3', 1500],
    ['1_000', 1000],
    ['1:30', 90],
    ['-.5', '-.5'],
    ['1.2.3', '1.2.3'],
    ['!!str 5', '5'],
    ["[\n'x',\n  y\n]", ['x', 'y']],
    ["'two\nlines'", 'two lines'],
    ["'x'# tight", 'x'],
    ['[x]# tight', ['x']],
    ['.', '.'],
    ['~', null],
    ['', null],
    ['9007199254740993', new Opaque('9007199254740993')],
    ['!unsafe x', new Opaque('x', '!unsafe')],
  ])('takes %s as Ansible does', (text, value) => expect(read(`a: ${text}`).data).toStrictEqual({ a: value }));

  it('follows anchors and merge keys, takes the last of a repeated key, and keeps keys as written', () => {
    expect(read('a: &a {x: 1, y: 1}\nb: {y: 2, <<: *a}\nc: 1\nc: 2\non: 1\n__proto__: 1').data).toEqual(
      JSON.parse('{"a":{"x":1,"y":1},"b":{"x":1,"y":2},"c":2,"on":1,"__proto__":1}'),
    );
  });

  it('takes a comment at any indent', () => expect(read('a:\n#x\n  b\nc: 1').data).toEqual({ a: 'b', c: 1 }));

  const little = Buffer.from('a: é\r\n', 'utf16le');
  it.each([
    ['UTF-8 with a mark', Buffer.from('\ufeffa: é')],
    ['UTF-16 LE', little],
    ['UTF-16 LE with a mark', Buffer.from('\ufeffa: é', 'utf16le')],
    ['UTF-16 BE with a mark', Buffer.from('\ufeffa: é', 'utf16le').swap16()],
    ['JSON', Buffer.from('{\n\t"a": "\\u00e9"\n}')],
    ['a marked document', Buffer.from('%YAML 1.1\n---\na: é\n...\n')],
  ])('reads %s', (_, bytes) => expect(read(decode(bytes)).data).toEqual({ a: 'é' }));

  const bomb = Array.from({ length: 9 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`).join('\n');
  it.each([
    ['a: 1\n b: [', /^Line \d, column \d: \w/],
    ['a: {{ b }}', 'Line 1, column 5: A key must be text. If this is a Jinja expression, put it in quotes.'],
    ['a: 1\nb:\u00a02\nc: 3', 'Line 2, column 3: This is a non-breaking space.'],
    ['```yaml\na: 1\n```', 'Line 1, column 1: This is a Markdown fence.'],
    ['a: 1\n```', 'Line 2, column 1: This is a Markdown fence.'],
    ['a: [1\nb: 2', /^Line \d, column \d: /],
    ['a:\n  - b:\u00a01\n    c: 2', 'Line 2, column 7: This is a non-breaking space.'],
    ['a: \u2018b: c\u2019', 'Line 1, column 4: This is a typographic quote.'],
    ['a: *b', 'Line 1, column 4: No anchor &b comes before this.'],
    ['a: 1\n---\nb: 2', 'Line 2, column 1: A second document starts here.'],
    ['- a', 'Line 1, column 1: Start with the name of a variable'],
    ['a: "\0"', 'Line 1, column 5: This is a control character.'],
    ['a: 1 # x\u2028b: 2', 'Line 1, column 9: Ansible takes this invisible character for a line end.'],
    ['$ANSIBLE_VAULT;1.1;AES256\n30', 'The whole file is encrypted.'],
    [`a: ${'['.repeat(1e6)}`, /^Line 1, column \d+: This is nested over 64 levels/],
    ['a: &a [*a]', 'nested over 64 levels'],
    [`a0: &a0 1\n${bomb}`, 'Line 2, column 10: The aliases from here on expand to too much.'],
    [`a: ${'é'.repeat(1e6)}`, 'The file is over 2 MB.'],
  ])('refuses bad file %#, and says where and why', (text, message) => expect(() => read(text)).toThrow(message));

  it('allows 64 levels, and no more', () => {
    const nested = (levels: number) => `a: ${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}`;
    expect(read(nested(64)).data).toHaveProperty('a');
    expect(() => read(nested(65))).toThrow('over 64 levels');
  });

  it('refuses a legacy code page, at its first character', () => {
    expect(() => decode(Buffer.from('a: 1\nb: café', 'latin1'))).toThrow(
      'Line 2, column 7: This character is not valid UTF-8.',
    );
  });
});

describe('writing', () => {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  it.each<[string, string, (data: any) => unknown, string]>([
    [
      'keeps other lines as they were',
      '# top\na:   0644   # mode\nb: "x"\n\nc: [ 1,\n     2 ]\n',
      (data) => (data.b = 'y'),
      '# top\na:   0644   # mode\nb: "y"\n\nc: [ 1,\n     2 ]\n',
    ],
    [
      'keeps CRLF and an indent of four',
      'a:\r\n    b: 1\r\n',
      (data) => (data.a.c = { d: 1 }),
      'a:\r\n    b: 1\r\n    c:\r\n        d: 1\r\n',
    ],
    ['keeps a list that is not indented', 'a:\n- 1\n', (data) => data.a.push(2), 'a:\n- 1\n- 2\n'],
    [
      'quotes text that looks like something else',
      'a: x\nb: x\nc: x\n',
      (data) => Object.assign(data, { a: '0644', b: 'no', c: '{{ x }}' }),
      "a: '0644'\nb: 'no'\nc: '{{ x }}'\n",
    ],
    [
      'moves a comment with its item',
      'a:\n  - n: 1\n  # two\n  - n: 2\n  # three\n  - n: 3\n',
      (data) => data.a.splice(1, 1),
      'a:\n  - n: 1\n  # three\n  - n: 3\n',
    ],
    [
      'keeps the place and comment of a renamed key',
      'a: 1 # one\nb: 2\n',
      (data) => (delete data.a, (data.z = 1)),
      'z: 1 # one\nb: 2\n',
    ],
    ['keeps the order of numeric keys', '9: a\n1: b\n', (data) => (data[1] = 'c'), '9: a\n1: c\n'],
    [
      'does not spread an edit to an alias',
      'a: &x [1]\nb: *x\n',
      (data) => data.a.push(2),
      'a: &x [1, 2]\nb:\n  - 1\n',
    ],
    [
      'overrides a merged key',
      'a: &x {p: 1, q: 1}\nb:\n  <<: *x\n',
      (data) => (data.b.q = 2),
      'a: &x {p: 1, q: 1}\nb:\n  <<: *x\n  q: 2\n',
    ],
    [
      'writes out a merge to drop its key',
      'a: &x {p: 1, q: 1}\nb:\n  <<: *x\n',
      (data) => delete data.b.q,
      'a: &x {p: 1, q: 1}\nb:\n  p: 1\n',
    ],
    [
      'copies a vault value with its tag',
      'a: !vault |\n  X\n  Y\n',
      (data) => (data.b = data.a),
      'a: !vault |\n  X\n  Y\nb: !vault |\n  X\n  Y\n',
    ],
    [
      'keeps JSON as JSON',
      '{\n  "a": 1.0,\n  "b": "x"\n}\n',
      (data) => (data.b = 'yes'),
      '{\n  "a": 1.0,\n  "b": "yes"\n}\n',
    ],
    ['keeps a byte order mark', '\ufeffa: 1\n', (data) => (data.a = 2), '\ufeffa: 2\n'],
    ['keeps mixed line ends', 'a: 1\r\nb: 2\nc: 3', (data) => (data.b = 4), 'a: 1\r\nb: 4\nc: 3'],
    ['keeps the markers of the document', '---\na: 1\n...\n', (data) => (data.b = 2), '---\na: 1\nb: 2\n...\n'],
    ['keeps the spelling of a boolean', 'a: True\n', (data) => (data.a = false), 'a: False\n'],
    [
      'quotes what PyYAML would refuse bare',
      'a: x\nb: x\n',
      (data) => Object.assign(data, { a: '=', b: '<<' }),
      "a: '='\nb: '<<'\n",
    ],
    [
      'gives [] its first row in place',
      "a: '{{ 1\n       if b }}'\n\nc: []  # none yet\n\n      # fold\nd: []\n",
      (data) => data.c.push({ n: 1 }),
      "a: '{{ 1\n       if b }}'\n\nc:  # none yet\n  - n: 1\n\n      # fold\nd: []\n",
    ],
    [
      'keeps the comment after the last row that is removed',
      'a:\n  - n: 1\n      # fold\nb: 1\n',
      (data) => data.a.pop(),
      'a: []\n      # fold\nb: 1\n',
    ],
    [
      'keeps the comment above a key that is cleared',
      'a: 1\n# about b\nb: 2\nc: 3\n',
      (data) => delete data.b,
      'a: 1\n# about b\nc: 3\n',
    ],
    [
      'moves a row with its comments, and leaves the blank lines',
      'a:\n\n  - n: 1\n    # off: 1\n\n  # two\n  - n: 2\n',
      (data) => data.a.reverse(),
      'a:\n\n  # two\n  - n: 2\n\n  - n: 1\n    # off: 1\n',
    ],
    [
      'duplicates a row from its text',
      "a:\n  - n: 'x'\n    mode: 0644\n    on: yes\n",
      (data) => data.a.push({ ...data.a[0], n: 'z' }),
      "a:\n  - n: 'x'\n    mode: 0644\n    on: yes\n  - n: 'z'\n    mode: 0644\n    on: yes\n",
    ],
    [
      'removes the key on the line of a dash',
      'a:\n  - n: 1\n    m: 2\n',
      (data) => delete data.a[0].n,
      'a:\n  - m: 2\n',
    ],
    [
      'adds to a list in brackets after the comment of its last item',
      'a: [\n  x,  # one\n  z  # two\n]\n',
      (data) => data.a.push('w'),
      'a: [\n  x,  # one\n  z,  # two\n  w\n]\n',
    ],
    [
      'ends a block of text that would swallow a comment',
      'a: x\n      # fold\n',
      (data) => (data.a = 'x\nz\n'),
      'a: |\n  x\n  z\n #\n      # fold\n',
    ],
    [
      'ends a block of text that a removal leaves above an indented comment',
      'a:\n  - |\n    x\n  - z\n\n        # fold\n',
      (data) => data.a.pop(),
      'a:\n  - |\n    x\n   #\n\n        # fold\n',
    ],
    [
      'leaves a merge alone when the edited key is overridden there',
      'a:\n  - &x\n    p: 1\n    q: 1\n  - <<: *x\n    p: 2\n  - <<: &y {r: 1}\n  - <<: *y\n',
      (data) => (data.a[0].p = 3),
      'a:\n  - &x\n    p: 3\n    q: 1\n  - <<: *x\n    p: 2\n  - <<: &y {r: 1}\n  - <<: *y\n',
    ],
    ['keeps an explicit key in brackets', 'a: [? b, c]\n', (data) => (data.a[1] = 'd'), 'a: [? b, d]\n'],
    ['starts an empty file', '# nothing yet\n', (data) => (data.a = 1), '# nothing yet\n\na: 1\n'],
  ])('%s', (_, text, edit, expected) => {
    const { data } = read(text);
    edit(data);
    expect(write(read(text), data)).toBe(expected);
  });
});
