import { EuiCode, EuiLink, EuiPanel, EuiSpacer, EuiText, EuiTitle } from '@elastic/eui';
import { expect, fn } from '@storybook/test';
import type { StoryObj } from '@storybook/react';
import { fillIn } from 'hookfields/testing';
import type { PropsWithChildren } from 'react';
import { ExampleForm } from './support/example-form';
import { page, saves } from './support/person';
import { dataOf, type WidgetExample } from './support/widget-example';
import { WIDGET_EXAMPLES } from './support/widget-examples';
import { widgetOf } from './support/widget-lookup';

export default { title: 'Gallery', parameters: { controls: { disable: true }, isWide: true } };

const stored = Object.assign({}, ...WIDGET_EXAMPLES.map((example) => dataOf(example, true, example.name)));

const Link = ({ to, children }: PropsWithChildren<{ to: string }>) => (
  <EuiLink href={`./?path=/${to}`} target="_top" external={false}>
    {children}
  </EuiLink>
);

function Card({ example }: { example: WidgetExample }) {
  const Widget = widgetOf(example);
  return (
    <EuiPanel hasBorder role="group" aria-label={example.name} style={{ breakInside: 'avoid', marginBottom: 16 }}>
      <EuiTitle size="xs">
        <h2>…{example.asksFor}</h2>
      </EuiTitle>
      <EuiText size="s">
        <Link to={`docs/widgets-${example.name.toLowerCase()}--docs`}>{example.name}</Link>{' '}
        <EuiCode>{example.valueType}</EuiCode>
      </EuiText>
      <EuiSpacer size="m" />
      <Widget {...example.props} path={example.name} fullWidth />
    </EuiPanel>
  );
}

type Story = StoryObj<{ onSave: (data: unknown) => void }>;

const gallery: Story = {
  args: { onSave: fn() },
  render: ({ onSave }) => (
    <ExampleForm defaultValue={stored} onSave={onSave}>
      <EuiTitle size="l">
        <h1>I need to ask for…</h1>
      </EuiTitle>
      <EuiSpacer size="s" />
      <EuiText>
        <p>
          Every widget here is live. Follow its link for its props and code, start with a{' '}
          <Link to="docs/guides-first-form--docs">first form</Link>, or put one together in the{' '}
          <Link to="story/form-builder--builder">form builder</Link>.
        </p>
      </EuiText>
      <EuiSpacer />
      <div style={{ columns: '320px', columnGap: 16 }}>
        {WIDGET_EXAMPLES.map((example) => (
          <Card key={example.name} example={example} />
        ))}
      </div>
    </ExampleForm>
  ),
};

export const Gallery = { ...gallery, name: 'Every widget', tags: ['!test'] };

export const InteractionTest: Story = {
  ...gallery,
  async play({ args }) {
    const links = await page().findAllByRole('link', { name: /Field$/ });
    await expect(links.map((link) => [link.textContent, link.getAttribute('href')])).toEqual(
      WIDGET_EXAMPLES.map(({ name }) => [name, `./?path=/docs/widgets-${name.toLowerCase()}--docs`]),
    );
    await fillIn({ Name: 'web-2' });
    await saves(args.onSave, { ...stored, TextField: 'web-2' });
  },
};
