import { isMap, isSeq, visit, type Document, type ToStringOptions } from 'yaml';
import { mergeLines } from './merge-lines';
import { Patcher } from './patch';
import { parse, read, type YamlFile } from './read';
import { Opaque } from './scalars';
import { isSame, nodeFor, type Mapping } from './values';

/** The file's own way of indenting, from its first nested list and mapping. */
function styleOf({ text, document }: YamlFile): ToStringOptions {
  const columnOf = (offset = 0) => offset - text.lastIndexOf('\n', offset - 1) - 1;
  const steps: { list?: number; mapping?: number } = {};
  visit(document, {
    Pair(_, { key, value }) {
      if (!(isSeq(value) || isMap(value)) || value.flow) return;
      steps[isSeq(value) ? 'list' : 'mapping'] ??=
        columnOf(value.range?.[0]) - columnOf((key as typeof value).range?.[0]);
    },
  });
  const indent = [steps.mapping, steps.list].find((step) => step! >= 2) ?? 2;
  return {
    indent,
    indentSeq: steps.list !== 0,
    flowCollectionPadding: /[[{] \S/.test(text.replace(/{[{%]/g, '')),
    lineWidth: 0,
    singleQuote: true,
  };
}

function printYaml(file: YamlFile, data: Mapping, style?: ToStringOptions): string {
  const document: Document = file.document.clone();
  document.contents = new Patcher().patch(document.contents, file.data, data);
  return document.toString({ ...styleOf(file), ...style });
}

function printJson({ text }: YamlFile, data: Mapping): string {
  const { rawJSON } = JSON as JSON & { rawJSON?(text: string): unknown };
  function exact(this: Mapping, key: string, value: unknown) {
    const given = this[key];
    return given instanceof Opaque && !given.tag && rawJSON ? rawJSON(given.text) : value;
  }
  return JSON.stringify(data, exact, /^[ \t]+/m.exec(text)?.[0]) + (text.endsWith('\n') ? '\n' : '');
}

function holds(text: string | undefined, data: Mapping): text is string {
  try {
    return text !== undefined && isSame(read(text).data, data);
  } catch {
    return false;
  }
}

/** The file's text with new data. Whatever is returned has been read back and found to hold exactly that data. */
export function write(file: YamlFile, data: Mapping): string {
  const print = file.isJson ? printJson : printYaml;
  const attempts = [
    () => (isSame(file.data, data) ? file.text : undefined),
    () => mergeLines(file.text, print(file, file.data), print(file, data)),
    () => print(file, data),
    // A block of text cannot hold every string, such as one of spaces alone.
    () => printYaml(file, data, { blockQuote: false, singleQuote: false }),
  ];
  for (const attempt of attempts) {
    const text = attempt();
    if (holds(text, data)) return text.replaceAll('\n', file.lineEnd);
  }
  throw new Error('This edit cannot be written without changing other data. Take it back.');
}

const { document: scratch } = parse('');

/** A value as one line of YAML. */
export function writeInline(value: unknown): string {
  scratch.contents = nodeFor(value);
  return scratch
    .toString({
      collectionStyle: 'flow',
      flowCollectionPadding: false,
      blockQuote: false,
      lineWidth: 0,
      singleQuote: true,
    })
    .trimEnd();
}
