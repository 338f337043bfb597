import { EuiSpacer } from '@elastic/eui';
import { FormInspector, type FormInspectorProps } from 'hookfields/eui';
import { createContext, useContext, useEffect, useState, type PropsWithChildren } from 'react';

type AnyForm = NonNullable<FormInspectorProps['form']>;

const Register = createContext<((form: AnyForm) => () => void) | undefined>(undefined);

/** Shows a form in the inspector for as long as the caller is mounted. */
export function useInspector(form: AnyForm): void {
  const register = useContext(Register);
  // `form` gets a new identity with its status, but the first one stays live.
  const [first] = useState(form);
  useEffect(() => register?.(first), [register, first]);
}

/** Draws an inspector under its children, for the first form to mount among them. */
export function Inspected({ children }: PropsWithChildren) {
  const [forms, setForms] = useState<AnyForm[]>([]);
  const [register] = useState(() => (form: AnyForm) => {
    setForms((others) => [...others, form]);
    return () => setForms((all) => all.filter((other) => other !== form));
  });
  return (
    <>
      <Register.Provider value={register}>{children}</Register.Provider>
      {forms[0] && (
        <>
          <EuiSpacer />
          <FormInspector form={forms[0]} />
        </>
      )}
    </>
  );
}
