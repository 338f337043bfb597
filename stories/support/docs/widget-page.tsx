import { Controls, Description, Heading, Markdown, Primary, Stories, Title, useOf } from '@storybook/blocks';
import api from 'virtual:api-docs';
import { isShared } from '../arg-types';
import type { WidgetExample } from '../widget-example';
import { Exports, useExports } from './page';
import { PropsTable, TypeLinks } from './props-table';

const EVERY_WIDGET =
  'Its help, and any error or warning, is its description. It is marked as required by the `required` rule, as ' +
  'invalid while it shows an error, and as busy while a rule has not answered. A new error is announced.';

function Access({ example: { keyboard = {}, screenReader, isHidden } }: { example: WidgetExample }) {
  const rows = Object.entries(keyboard).map(([keys, effect]) => `| ${keys} | ${effect} |`);
  return (
    <>
      <Heading>Keyboard and screen reader</Heading>
      {rows.length > 0 && <Markdown>{['| Keys | Effect |', '| --- | --- |', ...rows].join('\n')}</Markdown>}
      <Markdown>{`${screenReader ?? ''}\n\n${isHidden ? '' : EVERY_WIDGET}`}</Markdown>
    </>
  );
}

/** A widget's page: first what is its own, and last the props that all widgets have. */
export function WidgetPage() {
  const example = useOf('meta', ['meta']).preparedMeta.parameters.example as WidgetExample;
  const { props } = api[example.name]!;
  const shared = props.filter(isShared);
  return (
    <>
      <Title />
      <Description />
      <Primary />
      <Heading>Props</Heading>
      <Controls exclude={shared.map(({ name }) => name)} />
      <TypeLinks types={props.map(({ type }) => type)} />
      <Access example={example} />
      <Stories includePrimary={false} />
      <Heading>Props of every widget</Heading>
      <PropsTable props={shared} />
      <Exports names={useExports().others} />
    </>
  );
}
