import { Markdown, Source, Subheading } from '@storybook/blocks';
import api from 'virtual:api-docs';
import type { ApiEntry } from '../api';
import { PropsTable, TypeLinks } from './props-table';

function signatureOf(name: string, { kind, parameters, props, result, type }: ApiEntry): string | false {
  if (kind === 'constant') return `const ${name} = ${type};`;
  if (kind !== 'function') return !!type && `type ${name} = ${type};`;
  // What has a table is not written out here too.
  const parts = parameters.map(({ name, isOptional, type }) => {
    const hasTable = props.length && type.startsWith('{');
    return `${name}${isOptional ? '?' : ''}${hasTable ? '' : `: ${type}`}`;
  });
  const list = parts.join(', ').length > 70 ? `\n${parts.map((part) => `  ${part},\n`).join('')}` : parts.join(', ');
  return `function ${name}(${list}): ${result.length ? `{ ${result.map(({ name }) => name).join(', ')} }` : type};`;
}

/** What a public name is, where it comes from and how it is called. */
export function Summary({ name }: { name: string }) {
  const entry = api[name]!;
  const imports = entry.kind !== 'type' && `import { ${name} } from '${entry.entry}';`;
  const code = [imports, signatureOf(name, entry), ...entry.examples].filter(Boolean).join('\n\n');
  return (
    <>
      {entry.doc && <Markdown>{entry.doc}</Markdown>}
      {code && <Source language="tsx" code={code} />}
    </>
  );
}

/** Its props, options or members. */
export function Tables({ name }: { name: string }) {
  const { kind, props, result, inherits, parameters, type } = api[name]!;
  const title = { component: 'Props', function: 'Options', constant: '', type: '' }[kind];
  return (
    <>
      {title && props.length > 0 && <Subheading disableAnchor>{title}</Subheading>}
      <PropsTable props={props} isGiven={kind !== 'type'} />
      {inherits.length > 0 && <Markdown>{`It also takes \`${inherits.join('` and `')}\`.`}</Markdown>}
      {result.length > 0 && <Subheading disableAnchor>Result</Subheading>}
      <PropsTable props={result} isGiven={false} />
      <TypeLinks except={name} types={[type, ...[...parameters, ...props, ...result].map((part) => part.type)]} />
    </>
  );
}
