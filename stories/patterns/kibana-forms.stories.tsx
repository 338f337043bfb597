import { expect } from '@storybook/test';
import { example, guide } from '../support/guide';
import { byRole, choose, click, press, replace, saves, sees, seesError, seesValue, type } from '../support/person';
import { PipelineEditor } from './examples/pipeline';
import pipelineSource from './examples/pipeline?raw';
import { TemplateWizard } from './examples/template-wizard';
import wizardSource from './examples/template-wizard?raw';

/**
 * These forms are written as they would be for Kibana's `hook_form_lib`, and import only `hookfields/kibana`.
 * `docs/kibana.md` in the repository has the import change and every difference in behaviour.
 */
export default {
  title: 'Patterns/Kibana forms',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['hook_form_lib', 'migrate'] },
};

/** Each step has its own form, which the wizard keeps in a ref. */
export const IndexTemplateWizard = example(TemplateWizard, wizardSource, async (onSave) => {
  await type('Name', 'logs');
  await press('Next');
  await seesError('Name', 'A template with this name exists.');
  await seesError('Index patterns', 'Add a pattern.');
  await type('Name', '-web');
  await type('Index patterns', 'web?{Enter}');
  await seesError('Index patterns', 'Remove these characters: ?');
  await type('Index patterns', '{Backspace}-*{Enter}');
  await click('switch', 'Delete old data');
  await type('Keep for', '12');
  await choose('Unit', 'hours');
  await press('Next');
  await byRole('textbox', 'Index settings');
  await press('Back');
  await seesValue('Name', 'logs-web');
  await press('Next');
  await byRole('textbox', 'Index settings');
  await press('Next');
  await sees('Matches web-*');
  await saves(onSave, {
    name: 'logs-web',
    indexPatterns: ['web-*'],
    settings: { number_of_shards: 1 },
    lifecycle: { data_retention: '12h' },
  });
});

/** A processor's fields depend on its type. */
export const IngestPipeline = example(PipelineEditor, pipelineSource, async (onSave) => {
  await seesValue('Target 2', 'host.name');
  await press('Add processor');
  await choose('Type 3', 'grok');
  await type('Field 3', 'raw message');
  await press('Save');
  await seesError('Field 3', 'Remove the spaces.');
  await expect(await byRole('button', 'Save')).toBeDisabled();
  await press('Remove 1');
  await press('Move 2 up');
  await seesError('Patterns 1', 'Add a pattern.');
  await replace('Field 1', 'message');
  await type('Patterns 1', '%{{IP:client}{Enter}');
  await click('switch', 'Ignore failure 1');
  await saves(onSave, {
    processors: [
      { grok: { field: 'message', patterns: ['%{IP:client}'], ignore_failure: true } },
      { rename: { field: 'host', target_field: 'host.name' } },
    ],
  });
});
