import { readdirSync } from 'node:fs';
import ts from 'typescript';
import { fromRoot } from '../vite';
import { parse } from './program';

export interface Page {
  title: string;
  /** The last part of its title, and the names in its `exports`. */
  names: string[];
  keywords: string[];
}

const keyOf = (node: ts.Node) => ts.isPropertyAssignment(node) && ts.isIdentifier(node.name) && node.name.text;

/** The texts that are given to a key, alone or in a list, anywhere under `root`. */
function textsAt(root: ts.Node, key: string): string[] {
  if (keyOf(root) === key) {
    const { initializer } = root as ts.PropertyAssignment;
    const values = ts.isArrayLiteralExpression(initializer) ? [...initializer.elements] : [initializer];
    return values.filter(ts.isStringLiteralLike).map(({ text }) => text);
  }
  const found: string[] = [];
  root.forEachChild((child) => void found.push(...textsAt(child, key)));
  return found;
}

/** Reads what each story file says of itself, without running it: the search needs that before any page has loaded. */
export function readPages(): Page[] {
  const files = readdirSync(fromRoot('stories'), { recursive: true, encoding: 'utf8' }).sort();
  return files
    .filter((file) => file.endsWith('.stories.tsx'))
    .flatMap((file) => {
      const source = parse(fromRoot(`stories/${file}`));
      const meta = source.statements.find(ts.isExportAssignment) ?? source;
      const [title] = textsAt(meta, 'title');
      if (!title) return [];
      const names = [title.replace(/.*\//, ''), ...textsAt(meta, 'exports')];
      return { title, names, keywords: textsAt(source, 'keywords') };
    });
}
