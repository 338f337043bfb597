import { EuiProvider } from '@elastic/eui';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { RoleForm } from './form';

function App() {
  const [saved, setSaved] = useState<object>();
  return (
    <EuiProvider>
      <RoleForm save={setSaved} />
      {saved && <output aria-label="Saved">{JSON.stringify(saved)}</output>}
    </EuiProvider>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
