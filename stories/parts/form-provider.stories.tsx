import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves } from '../support/person';
import { LogFilters } from './examples/form-provider';
import source from './examples/form-provider?raw';

/**
 * With no `<form>` element, Enter does not submit. That suits filters, and a form that is spread over a page's layout.
 */
export default {
  title: 'Form parts/FormProvider',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['context'] },
};

export const Filters = example(LogFilters, source, async (onSave) => {
  await fillIn({ Level: 'error' });
  await saves(onSave, { level: 'error', isLive: false }, 'Apply');
});
