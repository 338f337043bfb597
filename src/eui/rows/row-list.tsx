import { EuiDragDropContext, EuiDroppable } from '@elastic/eui';
import { useEffect, useId, useRef, type ReactElement } from 'react';
import type { ArrayItem } from '../../core/internal';
import { keepUnderPointer, stillIdleScrollers } from './dragging';
import { ListFrame, type ListFrameProps } from './list-frame';
import type { RowFrame } from './row-buttons';

interface RowListProps extends Omit<ListFrameProps, 'children'> {
  /** The rows to draw, if not all: the first index, and the one after the last. */
  range?: [number, number];
  drawRow(frame: RowFrame, item: ArrayItem, index: number): ReactElement;
}

/** A list whose rows can be dragged. */
export function RowList({ range: [first, end] = [0, Infinity], drawRow, ...props }: RowListProps): ReactElement {
  const id = useId();
  const area = useRef<HTMLDivElement>(null);
  const release = useRef<() => void>();
  useEffect(() => () => release.current?.(), []);
  return (
    <ListFrame {...props}>
      {(frameOf) => (
        <div ref={area}>
          <EuiDragDropContext
            onBeforeCapture={() => (release.current = stillIdleScrollers(area.current!))}
            onBeforeDragStart={({ draggableId }) => {
              release.current?.();
              release.current = keepUnderPointer(area.current!, draggableId);
            }}
            onDragEnd={({ source, destination }) => {
              release.current?.();
              if (destination) props.operations.moveItem(source.index, destination.index);
            }}
          >
            <EuiDroppable droppableId={id}>
              {props.items.slice(first, end).map((item, at) => drawRow(frameOf(item, first + at), item, first + at))}
            </EuiDroppable>
          </EuiDragDropContext>
        </div>
      )}
    </ListFrame>
  );
}
