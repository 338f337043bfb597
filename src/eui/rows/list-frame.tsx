import {
  EuiButtonEmpty,
  EuiFormErrorText,
  EuiFormFieldset,
  EuiFormHelpText,
  EuiPanel,
  EuiText,
  useEuiI18n,
} from '@elastic/eui';
import type { ReactElement, ReactNode } from 'react';
import { isBlocking, type ArrayItem, type Content } from '../../core/internal';
import { useCommit } from '../../react/use-commit';
import { iconNamed } from '../icons';
import { SectionTitle } from '../section-title';
import { useWidgetDefaults, WidgetDefaults } from '../widget-defaults';
import type { RowFrame } from './row-buttons';
import { setRowKind } from './row-names';
import { byAttribute, useRowActions, type ListProps } from './use-row-actions';

export interface ListFrameProps extends ListProps {
  /** The label is drawn as a section's title. */
  isTitled?: boolean;
  /** Drawn above the rows. */
  header?: ReactNode;
  /** Drawn under the rows. */
  footer?: ReactNode;
  /** Draws the rows. */
  children(frameOf: (item: ArrayItem, index: number) => RowFrame): ReactNode;
}

/** What surrounds a list's rows: its legend, the add button and its errors. */
export function ListFrame(props: ListFrameProps): ReactElement {
  const { store, list, items, label, helpText, itemLabel, max = Infinity, canAdd = true } = props;
  const { isDisabled, isReadOnly } = useWidgetDefaults(props);
  const [rowWord = '', noRows] = useEuiI18n<string[]>(
    ['hookfields.rows.row', 'hookfields.rows.empty'],
    ['row', 'Nothing has been added.'],
  );
  const addText = useEuiI18n('hookfields.rows.add', 'Add {item}', { item: itemLabel ?? rowWord });
  const kind = itemLabel ?? (label ? `${label} ${rowWord}` : rowWord);
  const { container, addId, add, frameOf } = useRowActions({ ...props, isDisabled, isReadOnly }, kind);

  useCommit(() => {
    setRowKind(list, kind);
    // The list's error is drawn beside the add button. If that is disabled, there are too many rows, and one must go.
    const button = container.current && byAttribute(container.current, 'id', addId);
    list.element = button && !button.disabled ? button : container.current;
  });

  const notes = [
    ...(store.validation.validities.find(list)?.errors ?? []),
    ...(helpText ? [{ message: helpText as Content, __isBlocking__: false }] : []),
  ];
  const describedBy = notes.map((_, index) => `${addId}-note-${index}`).join(' ') || undefined;
  const hasAddButton = canAdd && !isReadOnly;

  return (
    <EuiFormFieldset
      className="euiFormRow"
      style={{ marginBlock: 16, minWidth: 0 }}
      legend={label ? { children: props.isTitled ? <SectionTitle>{label}</SectionTitle> : label } : undefined}
      aria-describedby={describedBy}
    >
      <div ref={container} tabIndex={hasAddButton || items.length ? undefined : -1}>
        {props.header}
        <WidgetDefaults isReadOnly={isReadOnly}>{props.children(frameOf)}</WidgetDefaults>
        {props.footer}
        {!items.length && props.emptyText !== null && (
          <EuiPanel color="subdued" paddingSize="m">
            <EuiText size="s">{props.emptyText ?? noRows}</EuiText>
          </EuiPanel>
        )}
        {hasAddButton && (
          <EuiButtonEmpty
            id={addId}
            data-row-add
            size="s"
            flush="left"
            iconType={iconNamed('plusCircle')}
            isDisabled={isDisabled || items.length >= max}
            aria-label={label && !itemLabel ? `${addText}: ${label}` : undefined}
            aria-describedby={describedBy}
            onClick={add}
          >
            {addText}
          </EuiButtonEmpty>
        )}
      </div>
      {notes.map((note, index) => {
        const Note = isBlocking(note) ? EuiFormErrorText : EuiFormHelpText;
        return (
          <Note key={index} id={`${addId}-note-${index}`}>
            {typeof note.message === 'function' ? note.message() : note.message}
          </Note>
        );
      })}
    </EuiFormFieldset>
  );
}
