import { group, union, type SchemaEntry, type ValidationFunc } from 'hookfields';
import { excludes, oneOf, required, warning, when } from 'hookfields/validators';
import { comment, MERGED, MERGING, name, ownership, separator, state, value } from '../parts/common';
import { block, choice, flag, settings, suggested, text, words } from '../parts/fields';
import { role } from '../parts/role';
import { folded, list, record, shortOrLong, spelled } from '../parts/structure';

const FEATURES = ['dns', 'dnssec', 'dot', 'doh_https', 'doh_http', 'doh_proxy', 'stats_proxy'];

const isFeature = when(({ value }) => value !== 'status_proxy', oneOf(FEATURES));

// The role's manual names it so, but its tasks do not.
const isMisspelled: ValidationFunc = ({ value }) => {
  if ([value].flat().includes('status_proxy')) return { message: 'status_proxy does nothing. Use stats_proxy.' };
};

const written = state('present', 'absent', 'comment', ...MERGING);

const option = (): SchemaEntry =>
  shortOrLong(
    {
      name: name(MERGED),
      value: text('Value', undefined, excludes('autovalue')),
      options: list('Inner options', 'inner option', option),
      more: folded('More', {
        raw: text('Raw text', 'Written as it is, instead of all the rest.'),
        option: text('Write it as', 'Lets one option appear twice, under two names.'),
        autovalue: choice('Generated value', ['keys', 'zones', 'zone_file_path']),
        state: written,
        separator,
        comment,
      }),
    },
    settings('weight copy_id_from'),
  );

const resourceRecord = record(
  (loaded) => ({
    name: text('Record name', 'With no dot at its end, it is relative to the zone.', required()),
    type: suggested('Record type', ['A', 'AAAA', 'CNAME', 'MX', 'NS', 'PTR', 'SRV', 'TXT']),
    ...spelled(loaded, ['value', 'rdata'], text('Data')),
  }),
  settings('owner ttl class raw state comment'),
);

const zone = group(
  {
    name: text('Zone', MERGED, required()),
    options: list('Zone options', 'zone option', option),
    content: union([
      {
        entry: list(
          'Records',
          'record',
          union([{ entry: resourceRecord }, { entry: text('Record', 'A line of a zone file.') }]),
        ),
      },
      { entry: block('Records', 'As in a zone file.') },
    ]),
    more: folded('Zone file and state', {
      ttl: text('Default time to live', 'Seconds, or such as 1h.'),
      force: flag('Overwrite a zone file that differs', 'This loses dynamic updates.'),
      ...ownership('0775'),
      state: written,
      comment,
    }),
  },
  {
    extras: settings('dir origin soa_primary soa_email soa_serial soa_refresh soa_retry soa_expire soa_neg_ttl weight'),
  },
);

const view = group({
  view: text('View', MERGED, required()),
  options: list('View options', 'view option', option),
  zones: list('Zones of the view', 'zone', zone),
  more: folded('State and comment', { state: written, comment }),
});

const zoneOrView = union([
  { label: 'Zone', entry: zone },
  { label: 'View', entry: view, matches: (data) => data?.view !== undefined },
]);

const key = group(
  {
    name: text('Key name', undefined, required()),
    type: choice('Key type', ['tsig', 'sig(0)']),
    algorithm: suggested(
      'Algorithm',
      ['hmac-sha256', 'hmac-sha512', 13, 15],
      'A name for TSIG, and a number for SIG(0).',
    ),
    more: folded('Source and state', {
      source: choice('Made on', ['host', 'controller'], 'host'),
      source_path: text('Path on the controller', 'A relative one starts in the secret directory.'),
      state: state('present', 'absent', ...MERGING),
    }),
  },
  { extras: settings('dir owner group download include remove_private_key comment') },
);

export const bind = role(
  'bind',
  {
    features: words('Features', 'Keep dns among them.', {
      options: FEATURES,
      each: isFeature,
      rules: [warning(isMisspelled)],
    }),
    configuration: list('named.conf', 'option', option),
    zones: list('Zones', 'zone', zoneOrView, {
      titleKeys: ['name', 'view'],
    }),
    keys: list('Keys', 'key', key),
  },
  {
    bind__generic_zones: list('Zones in every view', 'zone', zone),
    bind__dnssec_script_configuration: list(
      'Key rollover',
      'setting',
      shortOrLong({ name: name(), value }, settings('state comment')),
    ),
  },
);
