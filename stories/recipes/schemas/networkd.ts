import { group, type ValidationFunc } from 'hookfields';
import { unitName } from 'hookfields/validators';
import { comment, MERGING, name, ORDERING, state, value } from '../parts/common';
import { block, choice, settings } from '../parts/fields';
import { role } from '../parts/role';
import { list, shortOrLong } from '../parts/structure';

const isUnit = unitName({ types: ['network', 'netdev', 'link'] });
const isUnitOrOverride: ValidationFunc = (arg) =>
  isUnit({ ...arg, value: String(arg.value).replace(/\.d\/[^/]+\.conf$/, '') });

const option = shortOrLong(
  {
    name: name('In the exact case of networkd.conf(5).'),
    value,
    state: state('present', 'absent', 'comment', ...MERGING),
  },
  settings(`comment raw ${ORDERING}`),
);

export const networkd = role(
  'networkd',
  {
    units: list(
      'Units',
      'unit',
      group({
        name: name('Ends in .network, .netdev or .link. An override is unit.network.d/name.conf.', isUnitOrOverride),
        raw: block('Content', 'In the INI format. It is not checked.'),
        state: state('present', 'absent', ...MERGING),
        comment,
      }),
    ),
    configuration: list('Service options', 'option', option),
    deploy_state: choice('Write the service options', ['present', 'absent'], 'absent'),
  },
  { networkd__dhcp_configuration: list('DHCP options', 'option', option) },
);
