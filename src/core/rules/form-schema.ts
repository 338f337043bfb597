import type { StandardSchemaV1 } from '@standard-schema/spec';
import { clone } from '../data/clone';
import { andThen, getOwn, setOwn } from '../data/plain-data';
import type { TreeNode } from '../tree/node';
import { nearest } from '../tree/resolve';
import type { ValidationError } from '../types/rule';
import { isAboutBlank, MISSING } from './standard-schema';

type Issue = StandardSchemaV1.Issue;

/** An error about the whole data, with the keys that lead to its place. */
export interface Finding {
  keys: readonly string[];
  error: ValidationError;
}

export interface Judgement {
  findings: Finding[];
  /** The schema's output, if the data passed. */
  parsed?: { value: unknown };
}

export const keysOfIssue = ({ path }: Issue): string[] =>
  Array.from(path ?? [], (step) => String(typeof step === 'object' && step ? step.key : step));

const idOf = (issue: Issue) => JSON.stringify(keysOfIssue(issue));

const toFinding = (issue: Issue): Finding => ({
  keys: keysOfIssue(issue),
  error: { code: 'ERR_SCHEMA', message: issue.message },
});

/** The shape of a field or a group that is all blank, with `blank` for each field. */
function blankOf(node: TreeNode, blank: unknown): unknown {
  if (node.field?.isLive) return blank;
  const drawn = [...(node.children ?? [])].filter(([, child]) => child.controls.length);
  return Object.fromEntries(drawn.map(([key, child]) => [key, blankOf(child, blank)]));
}

/**
 * Judges a form's output. A blank field is left out of that, and a schema then only says that its key is missing. So it
 * is asked about those fields twice more, as `undefined` and as `''`, for the message that its author wrote.
 */
export function judgeData(schema: StandardSchemaV1, data: object, root: TreeNode): Judgement | Promise<Judgement> {
  const standard = schema['~standard'];

  const explain = (issues: readonly Issue[]) => {
    const isLeftOut = (keys: string[]) => {
      const [node, isExact] = nearest(root, keys);
      return isExact && keys.reduce(getOwn, data) === undefined && node.controls.length > 0;
    };
    const blanks = new Set(issues.filter((issue) => isAboutBlank(issue) && isLeftOut(keysOfIssue(issue))));
    const others = issues.filter((issue) => !blanks.has(issue)).map(toFinding);
    if (!blanks.size) return { findings: others };

    const ids = new Set([...blanks].map(idOf));
    const isUnderBlank = (issue: Issue) =>
      keysOfIssue(issue).some((_, i, keys) => ids.has(JSON.stringify(keys.slice(0, i + 1))));
    const askWith = (blank: unknown) => {
      const filled = clone(data);
      for (const keys of [...blanks].map(keysOfIssue)) {
        const holder = keys.slice(0, -1).reduce(getOwn, filled);
        if (holder && typeof holder === 'object') setOwn(holder, keys.at(-1)!, blankOf(nearest(root, keys)[0], blank));
      }
      return andThen(standard.validate(filled), (result) => (result.issues || []).filter(isUnderBlank));
    };
    return andThen(askWith(undefined), (asAbsent) =>
      andThen(askWith(''), (asText) => {
        const written = new Map(
          [...asAbsent, ...asText].reverse().flatMap((issue) => (isAboutBlank(issue) ? [] : [[idOf(issue), issue]])),
        );
        const findings = (asAbsent.length ? asAbsent : [...blanks]).map((issue) => {
          const better = written.get(idOf(issue));
          return better ? toFinding(better) : { keys: keysOfIssue(issue), error: MISSING };
        });
        return { findings: [...others, ...findings] };
      }),
    );
  };

  return andThen(standard.validate(data), (result) =>
    result.issues ? explain(result.issues) : { findings: [], parsed: result },
  ) as Judgement | Promise<Judgement>;
}
