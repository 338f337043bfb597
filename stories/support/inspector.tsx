import { EuiBadge, EuiBadgeGroup, EuiPanel, EuiSpacer, EuiText } from '@elastic/eui';
import { createContext, useContext, useEffect, useState, type PropsWithChildren } from 'react';
import { internalOf, isModified, type Store } from '../../src/core/internal';
import { useSelector } from '../../src/react/use-selector';

const Register = createContext<((store: Store) => () => void) | undefined>(undefined);

/** Shows a form in the inspector for as long as the caller is mounted. */
export function useInspector(form: object): void {
  const register = useContext(Register);
  const store = internalOf<Store>(form)!;
  useEffect(() => register?.(store), [register, store]);
}

const showFiles = (_: string, value: unknown) => (value instanceof File ? `File: ${value.name}` : value);

/** It reads the store itself. Reading the status through `form` would make the example render more than it really does. */
function Inspector({ store }: { store: Store }) {
  const { validation, submitter, values, status, tree } = store;
  const flags = {
    isValid: useSelector(store, () => validation.isValid),
    isSubmitted: useSelector(store, () => submitter.isSubmitted.get()),
    isSubmitting: useSelector(store, () => submitter.isSubmitting.get()),
    modified: useSelector(store, () => isModified(values)),
  };
  useSelector(store, () => (tree.root.track(), tree.root.version));
  const errors = Object.fromEntries(
    useSelector(store, () => status.errors.get()).map(({ path, message }) => [path, message]),
  );
  return (
    <EuiPanel color="subdued" paddingSize="s" role="group" aria-label="Inspector">
      <EuiBadgeGroup gutterSize="xs">
        {Object.entries(flags).map(([name, value]) => (
          <EuiBadge key={name} color={name === 'isValid' && value === false ? 'danger' : value ? 'primary' : 'hollow'}>
            {`${name}: ${value}`}
          </EuiBadge>
        ))}
      </EuiBadgeGroup>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: '8px 24px', marginTop: 8 }}>
        {Object.entries({ Output: store.status.form.getFormData(), Errors: errors }).map(([title, data]) => (
          <EuiText key={title} size="xs" style={{ flex: '1 1 240px', minWidth: 0 }}>
            <strong>{title}</strong>
            <div style={{ fontFamily: 'monospace', whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
              {JSON.stringify(data, showFiles, 2)}
            </div>
          </EuiText>
        ))}
      </div>
    </EuiPanel>
  );
}

/** Draws an inspector under its children, for the outermost form among them. */
export function Inspected({ children }: PropsWithChildren) {
  const [stores, setStores] = useState<Store[]>([]);
  const [register] = useState(() => (store: Store) => {
    setStores((others) => [...others, store]);
    return () => setStores((all) => all.filter((other) => other !== store));
  });
  return (
    <>
      <Register.Provider value={register}>{children}</Register.Provider>
      {stores[0] && (
        <>
          <EuiSpacer />
          <Inspector store={stores[0]} />
        </>
      )}
    </>
  );
}
