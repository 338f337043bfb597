import { useEuiI18n } from '@elastic/eui';
import type { ReactNode } from 'react';
import { rowCountTest, type FormData } from '../../core/internal';
import { useStore } from '../../react/form-context';
import { useList, type FormArrayField, type UseArrayOptions } from '../../react/use-array';
import { useCommit } from '../../react/use-commit';
import { ArrayRow } from './array-row';
import { RowList, type RowListSettings } from './row-list';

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
  const { min = 0, max = Infinity } = props;
  const tooFew = useEuiI18n('hookfields.rows.tooFew', 'Add rows: there must be at least {min}.', { min });
  const tooMany = useEuiI18n('hookfields.rows.tooMany', 'Remove rows: there may be at most {max}.', { max });
  const store = useStore(props.form, 'ArrayRows');
  const [array, list, isHidden] = useList(
    { ...props, initialNumberOfItems: props.initialNumberOfItems ?? props.min },
    props.label === undefined ? undefined : { label: props.label },
  );

  useCommit(() => {
    const test = rowCountTest(props, tooFew, tooMany);
    store.validation.validities.of(list).setCheck(test && { test, isLast: true });
    store.batch.defer();
  });

  if (isHidden) return null;
  return (
    <RowList
      label={list.config.label}
      helpText={list.config.helpText}
      {...props}
      store={store}
      list={list}
      items={array.items}
      operations={array}
      drawRow={(frame, item, index) => (
        <ArrayRow key={item.id} {...frame}>
          {children(item, index)}
        </ArrayRow>
      )}
    />
  );
}
