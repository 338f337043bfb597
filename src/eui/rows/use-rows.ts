import { useEuiI18n } from '@elastic/eui';
import { rowCountTest } from '../../core/internal';
import { useStore } from '../../react/form-context';
import { useList, type UseArrayOptions } from '../../react/use-array';
import { useCommit } from '../../react/use-commit';
import type { RowListSettings } from './row-settings';
import type { ListProps } from './use-row-actions';

/** Declares the list of a component that draws rows, with its limits. `user` names that component in an error. */
export function useRows(user: string, props: UseArrayOptions & RowListSettings): [ListProps, isHidden: boolean] {
  const { min = 0, max = Infinity } = props;
  const tooFew = useEuiI18n('hookfields.rows.tooFew', 'Add rows: there must be at least {min}.', { min });
  const tooMany = useEuiI18n('hookfields.rows.tooMany', 'Remove rows: there may be at most {max}.', { max });
  const store = useStore(props.form, user);
  const [operations, list, isHidden] = useList(
    { ...props, initialNumberOfItems: props.initialNumberOfItems ?? props.min },
    props.label === undefined ? undefined : { label: props.label },
  );
  useCommit(() => {
    const test = rowCountTest(props, tooFew, tooMany);
    store.validation.validities.of(list).setCheck(test && { test, isLast: true });
    store.batch.defer();
  });
  const { label, helpText } = list.config;
  return [{ label, helpText, ...props, store, list, operations, items: operations.items }, isHidden];
}
