import type { ReactNode } from 'react';
import type { FormData } from '../../core/internal';
import type { FormArrayField, UseArrayOptions } from '../../react/use-array';
import { ArrayRow } from './array-row';
import { RowList } from './row-list';
import type { RowListSettings } from './row-settings';
import { useRows } from './use-rows';

export interface ArrayRowsProps<Shape extends object = FormData, Path extends string = string>
  extends UseArrayOptions<Shape, Path>, RowListSettings {
  /** Draws a row's fields. */
  children: (item: NoInfer<FormArrayField<Shape, Path>['items'][number]>, index: number) => ReactNode;
}

/** Rows that a person can add, remove, duplicate and reorder, by dragging or by keyboard. */
export function ArrayRows<Shape extends object = FormData, Path extends string = string>(
  props: ArrayRowsProps<Shape, Path>,
): ReactNode;
export function ArrayRows({ children, ...props }: ArrayRowsProps): ReactNode {
  const [rows, isHidden] = useRows('ArrayRows', props);
  if (isHidden) return null;
  return (
    <RowList
      {...rows}
      drawRow={(frame, item, index) => (
        <ArrayRow key={item.id} {...frame}>
          {children(item, index)}
        </ArrayRow>
      )}
    />
  );
}
