import { EuiButton, EuiFlexGroup } from '@elastic/eui';
import { createForm } from 'hookfields/core';
import { lowercase, required } from 'hookfields/validators';
import { useState } from 'react';

interface Bucket {
  name: string;
  copies: number;
}

// This needs no React, and no browser.
async function makeBucket(name: string): Promise<Bucket | string> {
  const form = createForm<Bucket>({
    schema: { name: { validations: [required(), lowercase()] }, copies: { type: 'number', defaultValue: 2 } },
  });
  form.setFieldValue('name', name);
  const { isValid, data } = await form.submit();
  return isValid ? data : form.getErrors().join(' ');
}

export function Buckets() {
  const [result, setResult] = useState<Bucket | string>();
  return (
    <EuiFlexGroup gutterSize="s" alignItems="center" wrap>
      {['logs', 'LOGS'].map((name) => (
        <EuiButton key={name} onClick={async () => setResult(await makeBucket(name))}>
          Try {name}
        </EuiButton>
      ))}
      <output>{JSON.stringify(result)}</output>
    </EuiFlexGroup>
  );
}
