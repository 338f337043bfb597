import { Description, Heading, Stories, Title, useOf } from '@storybook/blocks';
import { Fragment } from 'react';
import api from 'virtual:api-docs';
import { Summary, Tables } from './export';

/** The public name that the page is named for, if any, and the others that it describes. */
export function useExports(): { own: string | undefined; others: string[] } {
  const { id, title } = useOf('meta', ['meta']).preparedMeta;
  const last = title.replace(/.*\//, '');
  const here = Object.keys(api).filter((name) => api[name]!.page === `${id}--docs`);
  // A type that is only some export's props has its table under that export.
  const others = here.filter((name) => name !== last && !here.some((user) => api[user]!.propsType === name));
  const rank = (name: string) => `${api[name]!.kind === 'type'} ${name}`;
  return {
    own: here.includes(last) ? last : undefined,
    others: others.sort((a, b) => rank(a).localeCompare(rank(b))),
  };
}

export const Exports = ({ names }: { names: string[] }) =>
  names.map((name) => (
    <Fragment key={name}>
      <Heading>{name}</Heading>
      <Summary name={name} />
      <Tables name={name} />
    </Fragment>
  ));

/** A page of text and examples, with what the source says of the public names that belong on it. */
export function Page() {
  const { own, others } = useExports();
  return (
    <>
      <Title />
      {own && <Summary name={own} />}
      <Description />
      <Stories title={<></>} />
      {own && <Tables name={own} />}
      <Exports names={others} />
    </>
  );
}
