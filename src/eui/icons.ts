import { ICON_TYPES } from '@elastic/eui';

/** The icons that EUI has renamed since version 95, with their names there. */
const FORMER_NAMES = {
  chevronSingleDown: 'arrowDown',
  chevronSingleRight: 'arrowRight',
  chevronSingleUp: 'arrowUp',
  dragVertical: 'grab',
  plusCircle: 'plusInCircle',
  redo: 'editorRedo',
  undo: 'editorUndo',
};

/** The name that the installed EUI has for an icon. */
export function iconNamed(name: string): string {
  const known: readonly string[] = ICON_TYPES;
  const former = FORMER_NAMES[name as keyof typeof FORMER_NAMES];
  return former && !known.includes(name) && known.includes(former) ? former : name;
}
