import { EuiCode, EuiLink, EuiPanel, EuiSpacer, EuiText, EuiTitle } from '@elastic/eui';
import { expect, fn } from '@storybook/test';
import type { StoryObj } from '@storybook/react';
import { fillIn } from 'hookfields/testing';
import { ExampleForm } from './support/example-form';
import { page, saves } from './support/person';
import { dataOf, type WidgetExample } from './support/widget-example';
import { WIDGET_EXAMPLES } from './support/widget-examples';
import { widgetOf } from './support/widget-lookup';

export default { title: 'Gallery', parameters: { controls: { disable: true }, isWide: true } };

const linkTo = (name: string) => `./?path=/docs/widgets-${name.toLowerCase()}--docs`;
const stored = Object.assign({}, ...WIDGET_EXAMPLES.map((example) => dataOf(example, true, example.name)));

function Card({ example }: { example: WidgetExample }) {
  const Widget = widgetOf(example);
  return (
    <EuiPanel hasBorder role="group" aria-label={example.name} style={{ breakInside: 'avoid', marginBottom: 16 }}>
      <EuiTitle size="xs">
        <h2>…{example.asksFor}</h2>
      </EuiTitle>
      <EuiText size="s">
        <EuiLink href={linkTo(example.name)} target="_top" external={false}>
          {example.name}
        </EuiLink>{' '}
        <EuiCode>{example.valueType}</EuiCode>
      </EuiText>
      <EuiSpacer size="m" />
      <Widget {...example.props} path={example.name} fullWidth />
    </EuiPanel>
  );
}

export const Gallery: StoryObj<{ onSave: (data: unknown) => void }> = {
  args: { onSave: fn() },
  render: ({ onSave }) => (
    <ExampleForm defaultValue={stored} onSave={onSave}>
      <EuiTitle size="l">
        <h1>I need to ask for…</h1>
      </EuiTitle>
      <EuiSpacer />
      <div style={{ columns: '320px', columnGap: 16 }}>
        {WIDGET_EXAMPLES.map((example) => (
          <Card key={example.name} example={example} />
        ))}
      </div>
    </ExampleForm>
  ),
  async play({ args }) {
    const links = await page().findAllByRole('link');
    await expect(links.map((link) => [link.textContent, link.getAttribute('href')])).toEqual(
      WIDGET_EXAMPLES.map(({ name }) => [name, `./?path=/docs/widgets-${name.toLowerCase()}--docs`]),
    );
    await fillIn({ Name: 'web-2' });
    await saves(args.onSave, { ...stored, TextField: 'web-2' });
    // This is the page that the catalogue opens on.
    (document.activeElement as HTMLElement).blur();
    window.scrollTo(0, 0);
  },
};
