import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen, getOwn, judgeData, keysOfIssue, type Judge, type TreeNode } from '../../core/internal';
import { reach, toFinding } from './shown';
import { withUnknownKeys, type Sides } from './unknown-keys';

type Issue = StandardSchemaV1.Issue;

/** How little some issues have to do with what the form shows: a branch that is not chosen asks for other keys. */
function distanceOf(issues: Issue[], depth: number, root: TreeNode): number {
  const costOf = (issue: Issue) => {
    const keys = keysOfIssue(issue);
    if (keys.length === depth) return /^invalid_(type|value)$/.test(String(getOwn(issue, 'code'))) ? 1e6 : 1;
    return reach(root, keys)[1] < keys.length ? 1e3 : 1;
  };
  return issues.reduce((sum, issue) => sum + costOf(issue), 0);
}

/** Zod has one issue for a whole union, and one for all the keys that an object must not have. Each is taken apart. */
function spread(issue: Issue, root: TreeNode): Issue[] {
  const path = keysOfIssue(issue);
  const { errors: branches, keys } = issue as { errors?: Issue[][]; keys?: string[] };
  if (Array.isArray(keys) && keys.length) return keys.map((key) => ({ message: issue.message, path: [...path, key] }));
  // An author's own message for the union stays.
  if (!Array.isArray(branches) || !branches.length || issue.message !== 'Invalid input') return [issue];
  const each = branches.map((issues) =>
    issues.flatMap((inner) => spread({ ...inner, path: [...path, ...keysOfIssue(inner)] }, root)),
  );
  const distances = each.map((issues) => distanceOf(issues, path.length, root));
  return each[distances.indexOf(Math.min(...distances))]!;
}

/** The verdict of a schema library, in its own words. */
export const standardJudge =
  ({ '~standard': standard }: StandardSchemaV1, sides: Sides): Judge =>
  (data, root) => {
    const validate = (value: unknown) =>
      andThen(standard.validate(value), (result) =>
        result.issues
          ? { issues: result.issues.flatMap((issue) => spread(issue, root)) }
          : { value: withUnknownKeys(result.value, value, sides) },
      );
    return andThen(
      judgeData({ '~standard': { version: 1, vendor: standard.vendor, validate } }, data, root),
      (judgement) => ({
        ...judgement,
        findings: judgement.findings.map((finding) => toFinding(root, finding)),
      }),
    );
  };
