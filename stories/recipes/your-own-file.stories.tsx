import type { StoryObj } from '@storybook/react';
import { expect, spyOn, userEvent } from '@storybook/test';
import { byLabel, press, replace, sees, seesError, seesValue, type } from '../support/person';
import { Recipe } from './harness/recipe';
import { paste, recipePage, seesYaml } from './harness/recipe-story';
import { redis } from './schemas/redis';
import source from './schemas/redis?raw';

export default { title: 'Recipes/Your own file', parameters: recipePage };

const FILE = 'redis_server__instances:\r\n  - name: café\r\n    port: 6390\r\n';
const utf16 = (text: string) => Uint16Array.from(`\ufeff${text}`, (char) => char.charCodeAt(0));

const render = () => (
  <Recipe
    title="Redis, from an empty file"
    about="Every recipe opens a file of your own, or pasted text. This one starts with none."
    schema={redis}
    source={source}
    example=""
  />
);

export const YourOwnFile: StoryObj = { name: 'Editor', tags: ['!test'], render };

export const InteractionTest: StoryObj = {
  render,
  async play() {
    await paste('redis_server__instances: [{name: a, port: 1}, {name: b, port: 1, prot: 2}]');
    await sees('redis_server__instances[1].prot');
    await sees('The instance "a" has this port. Choose another.');
    await userEvent.upload(await byLabel('Open a file'), new File([utf16(FILE)], 'cache.yml'));
    await seesValue('Name', 'café');

    await type('Name', '2');
    await paste('a: 1\n\tb: 2');
    await sees(/^Line 2, column 1: Tabs are not allowed/);
    await seesValue('Name', 'café2');

    const copy = spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
    await replace('Port', '70000');
    await press('Copy');
    await seesError('Port', 'Enter a whole number from 1 to 65535.');
    await replace('Port', '6391');
    await press('Copy');
    await sees('Copied.');
    const edited = FILE.replace('café', 'café2').replace('6390', '6391');
    await expect(copy.mock.calls).toEqual([[edited]]);

    const blobs = spyOn(URL, 'createObjectURL');
    const link = spyOn(HTMLAnchorElement.prototype, 'click').mockReturnValue();
    await press('Download');
    await sees('Saved as cache.yml.');
    await expect(await (blobs.mock.calls[0]![0] as Blob).text()).toBe(edited);
    await seesYaml(edited);
    for (const spy of [copy, blobs, link]) spy.mockRestore();
  },
};
