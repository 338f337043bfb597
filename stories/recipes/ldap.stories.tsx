import { press, replace, seesError, seesValue } from '../support/person';
import { recipePage, recipeStory } from './harness/recipe-story';
import { ldap } from './schemas/ldap';

export default { title: 'Recipes/LDAP', parameters: recipePage };

export const Ldap = recipeStory({
  title: 'LDAP',
  schema: ldap,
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
    await press('Signing in');
    await seesValue('Bind password', '!vault $ANSIBLE_VAULT;1.1;AES256\n3038643561663437\n');
  },
  changes: [
    ['description', 'businessCategory'],
    ['cn=operators', 'cn=on-call'],
  ],
});
