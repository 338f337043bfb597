import { Markdown, PureArgsTable } from '@storybook/blocks';
import api from 'virtual:api-docs';
import type { ApiProp } from '../api';
import { rowOf } from '../arg-types';

/** A link, in Markdown, to where a public name is described. */
const linkTo = (name: string) => `[\`${name}\`](?path=/docs/${api[name]!.page}#${name.toLowerCase()})`;

/** Links to the public types that some types are written with. */
export function TypeLinks({ types, except }: { types: string[]; except?: string }) {
  const names = new Set(types.join(' ').match(/\b[A-Z]\w+/g));
  const links = [...names].filter((name) => name !== except && api[name]?.page).map(linkTo);
  return links.length ? <Markdown>{`See also ${links.join(', ')}.`}</Markdown> : null;
}

/** `isGiven` says that the reader gives these, and so needs to know which are required. */
export function PropsTable({ props, isGiven = true }: { props: ApiProp[]; isGiven?: boolean }) {
  const rows = props.map((prop) => [prop.name, rowOf(isGiven ? prop : { ...prop, isOptional: true })]);
  return rows.length ? <PureArgsTable rows={Object.fromEntries(rows)} /> : null;
}
