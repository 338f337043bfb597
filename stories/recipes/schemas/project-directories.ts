import { group, map, section, type ShowIf, type ValidationFunc } from 'hookfields';
import { pattern, required } from 'hookfields/validators';
import { choice, flagOn, text, words } from '../parts/fields';
import { literal } from '../parts/literal';

const viewsIn = (formData: Record<string, object | undefined>) => Object.keys(formData.views ?? {});

const isNotNested: ValidationFunc = ({ value, formData }) => {
  const outer = viewsIn(formData).find((view) => String(value).startsWith(`${view}/`));
  if (outer) return { message: `Views cannot nest. Move this one out of "${outer}".` };
};

const isAView: ValidationFunc = ({ value, formData }) => {
  const views = viewsIn(formData);
  // The first view is created with the project, and need not be listed.
  if (value && value !== 'system' && !views.includes(String(value)))
    return { message: `Name one of the views: ${views.join(', ')}.` };
};

const hasViews: ShowIf = ({ formData }) => formData['project.type'] !== 'legacy';

const view = group({
  playbook_collections: words('Playbook collections', 'Searched for a playbook that is named with no collection.', {
    each: pattern(/^\w+\.\w+$/, { message: 'Write it as namespace.collection.' }),
  }),
  playbook_sets: map(words('Playbooks', 'Run in this order.', { rules: [required()] }), {
    label: 'Playbook sets',
    itemLabel: 'set',
    keyLabel: 'Set name',
    helpText: 'One name on the command line runs several playbooks.',
  }),
});

export const projectDirectories = group(
  {
    project: group(
      {
        path: text('Directory', 'Where the project is created, such as ~/src/infrastructure.'),
        type: choice('Layout', [
          ['modern', 'modern: several views'],
          ['legacy', 'legacy: one inventory'],
        ]),
        git: flagOn('Start a git repository'),
        encrypt: choice('Encrypt secrets with', ['encfs', 'git-crypt'], 'nothing'),
        default_view: { ...text('Default view', 'Blank makes each command name its view.', isAView), showIf: hasViews },
      },
      { label: 'Project' },
    ),
    viewsStep: section(
      {
        views: map(view, {
          label: 'Views',
          itemLabel: 'view',
          keyLabel: 'View name',
          helpText: 'Each has its own inventory and secrets. Slashes sort them into folders: deploy/shop.',
          keyValidations: [
            pattern(/^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/, {
              message: 'Use letters, digits, - and _, with / between folders.',
            }),
            isNotNested,
          ],
        }),
      },
      { label: 'Views', showIf: hasViews },
    ),
    extrasStep: section(
      {
        collections: words('Ansible collections', 'Listed as requirements of the project.'),
        environment: map(text('Value'), {
          label: 'Environment variables',
          itemLabel: 'variable',
          keyLabel: 'Variable',
        }),
        global_vars: map(literal('Value'), {
          label: 'Global variables',
          itemLabel: 'global variable',
          helpText: 'They override every inventory, playbook and role.',
        }),
      },
      { label: 'Extras' },
    ),
  },
  { isStepped: true },
);
