import { section, type SchemaEntries, type SchemaEntry } from 'hookfields';
import { setting } from './fields';
import { SETTINGS } from './settings';
import { record } from './structure';

const SCOPES: Record<string, string> = {
  host: 'For this host',
  group: 'For this group',
  master: 'For master nodes',
  data: 'For data nodes',
  ingest: 'For ingest nodes',
  lb: 'For load balancers',
  dependent: 'From other roles',
  default: "The role's defaults",
  original: "The package's originals",
  combined: 'All together',
};

const SCOPE = new RegExp(`(?<=_)(${Object.keys(SCOPES).join('|')})_`, 'g');

/** Each way to read a variable as the twin of another: `sysctl__host_parameters` is `sysctl__parameters` for a host. */
const twinsOf = (variable: string) =>
  [...variable.matchAll(SCOPE)].map(({ 0: word, 1: scope, index }) => ({
    label: SCOPES[scope!]!,
    plain: variable.slice(0, index) + variable.slice(index + word.length),
  }));

/** A file may keep part of a list in a variable of its own, and name that in an expression. */
const namesInExpressions = (data: unknown) =>
  new Set(
    JSON.stringify(data)
      .match(/{{[^{}]*/g)
      ?.flatMap((expression) => expression.match(/\w+/g) ?? []),
  );

/**
 * The schema of a role, from its main variables by their names after `prefix__`. What else a file has of the role gets
 * a section: a scoped twin, what another role hands over (`nginx__ferm__dependent_rules`), the plain settings, and
 * `others`, which are given by their whole names.
 */
export function role(prefix: keyof typeof SETTINGS, entries: SchemaEntries, others: SchemaEntries = {}) {
  const main = Object.fromEntries(Object.entries(entries).map(([name, entry]) => [`${prefix}__${name}`, entry]));
  const known = new Map(Object.entries({ ...main, ...others }));
  const plainSettings = new Set(SETTINGS[prefix].split(/\s+/).map((name) => `${prefix}__${name}`));

  function placeOf(variable: string, isUsed: boolean): [label: string, entry: SchemaEntry] | undefined {
    if (known.has(variable)) return ['Also in this file', known.get(variable)!];
    const start = Math.max(0, variable.indexOf(`_${prefix}__dependent_`) + 1);
    const twins = twinsOf(variable.slice(start));
    const twin = twins.find(({ plain }) => known.has(plain));
    if (twin) return [start ? variable : twin.label, known.get(twin.plain)!];
    const isSetting = plainSettings.has(variable) || twins.some(({ plain }) => plainSettings.has(plain));
    return isSetting || (isUsed && variable.startsWith(prefix)) ? ['Other settings', setting(variable)] : undefined;
  }

  return record((loaded) => {
    const sections = new Map<string, SchemaEntries>();
    const used = namesInExpressions(loaded);
    for (const variable of Object.keys(loaded)) {
      const place = variable in main ? undefined : placeOf(variable, used.has(variable));
      if (place) sections.set(place[0], { ...sections.get(place[0]), [variable]: place[1] });
    }
    const drawn = [...sections].map(([label, fields]) => {
      const isCollapsed = label === 'Other settings' && Object.keys(fields).length > 8;
      return [`${label} section`, section(fields, { label, isCollapsed })];
    });
    return { ...main, ...Object.fromEntries(drawn) };
  });
}
