import { distinguishedName } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: distinguishedName(),
  source: 'distinguishedName()',
  code: 'ERR_DISTINGUISHED_NAME',
  accepted: ['cn=admin,dc=example,dc=org', 'o=Nuts\\, Bolts+l=Oslo', '2.5.4.3=#0401ff'],
  refused: [
    ['admin', 'Enter attribute=value pairs, such as cn=admin,dc=example,dc=org.'],
    ['cn=a,', 'Enter attribute=value pairs, such as cn=admin,dc=example,dc=org.'],
    ['cn=a, dc=org', 'Remove the space before each attribute.'],
    ['cn=a;b', 'In a value, put a backslash before \\ " ; < >, a leading # and an outer space.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Systems/distinguishedName', tags: ['autodocs'] };

export const Try = stories.Try;
