import { EuiProvider } from '@elastic/eui';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { RoleForm } from './form';

const role = { id: 'a', version: 1, name: '', indices: [] };

function App() {
  const [saved, setSaved] = useState<object>();
  return (
    <EuiProvider>
      <RoleForm role={role} save={async (data) => (setSaved(data), data)} />
      {saved && <output aria-label="Saved">{JSON.stringify(saved)}</output>}
    </EuiProvider>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
