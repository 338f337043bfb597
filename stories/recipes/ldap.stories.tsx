import { replace, seesError, seesValue } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { ldap } from './schemas/ldap';
import source from './schemas/ldap?raw';

export default { title: 'Recipes/LDAP', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'LDAP',
  about: 'The entries to create in an LDAP directory, and how a host reaches it.',
  schema: ldap,
  source,
  example: `ldap__tasks:
  - name: Create the operators group
    dn: cn=operators,ou=Groups,dc=example,dc=net
    objectClass: groupOfNames
    attributes:
      description: On-call staff
ldap__admin_bindpw: !vault |
  $ANSIBLE_VAULT;1.1;AES256
  3038643561663437
`,
  async edit() {
    await replace('Attribute', 'businessCategory');
    await replace('Entry', 'operators,ou=Groups');
    await seesError('Entry', '=');
    await replace('Entry', 'cn=on-call,ou=Groups,dc=example,dc=net');
    await seesValue('Bind password', '!vault $ANSIBLE_VAULT;1.1;AES256\n3038643561663437\n');
  },
  changes: [
    ['description', 'businessCategory'],
    ['cn=operators', 'cn=on-call'],
  ],
});

export const Ldap = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
