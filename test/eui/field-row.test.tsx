import { TextField } from 'hookfields/eui';
import { required } from 'hookfields/validators';
import { describe, expect, it, vi } from 'vitest';
import { fill, input, mountEui } from '../support/mount';

const row = () => document.querySelector('.euiFormRow')!;

describe("a widget's row", () => {
  it('is not drawn again for a keystroke, until it has an error to show', async () => {
    // Emotion calls this each time that it draws the row.
    const css = vi.fn(() => ({}));
    mountEui(<TextField path="a" label="A" helpText="Help" validations={[required()]} {...{ css }} />);
    css.mockClear();
    await fill('A', 'x');
    expect(input('A')).toHaveValue('x');
    expect(css).not.toHaveBeenCalled();
    await fill('A', '');
    expect(css).toHaveBeenCalled();
    expect(row()).toHaveTextContent('Enter a value.');
  });

  it('follows props that change, come and go', async () => {
    const { redraw } = mountEui(<TextField path="a" label="A" helpText="Old" data-kind="first" />);
    await redraw(<TextField path="a" label="A" helpText="Old" />);
    expect(row()).not.toHaveAttribute('data-kind');
    await redraw(<TextField path="a" label="A" helpText="New" />);
    expect(input('A')).toHaveAccessibleDescription('New');
    await redraw(<TextField path="a" label="A" helpText="New" data-kind="second" />);
    expect(row()).toHaveAttribute('data-kind', 'second');
  });
});
