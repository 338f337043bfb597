import { expect } from '@storybook/test';
import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { click, press, saves, sees, seesError, seesNo, seesValue, type } from '../support/person';
import { RoleEditor } from './examples/role-editor';
import source from './examples/role-editor?raw';

/** A whole form for an Elasticsearch role: a name that a server checks, choices, a switch and rows. */
export default { title: 'Patterns/Role editor', tags: ['autodocs'], parameters: { docs: { ...guide } } };

export const EditARole = example(RoleEditor, source, async (onSave) => {
  await seesValue('Role name', 'log_reader');
  await sees('legacy-*');
  await type('Cluster privileges', 'manage_ilm{Enter}{Escape}');
  await click('switch', 'The role is in use');
  await press('Remove grant 1');
  await seesNo('legacy-*');
  await press('Add grant');
  await fillIn({ 'Indices 2': ['metrics-*'], 'Role name': 'superuser' });
  await press('Save');
  await seesError('Role name', 'This role exists.');
  await seesError('Privileges 2', 'Choose a privilege.');
  await expect(onSave).not.toHaveBeenCalled();

  await fillIn({ 'Role name': 'observer', 'Privileges 2': ['write'] });
  await saves(onSave, {
    name: 'observer',
    state: 'present',
    data: {
      cluster: ['monitor', 'manage_ilm'],
      indices: [
        { names: ['logs-*'], privileges: ['read', 'view_index_metadata'] },
        { names: ['metrics-*'], privileges: ['write'] },
      ],
      metadata: { owner: 'platform' },
    },
  });
});
