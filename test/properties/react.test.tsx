import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { useFormIsModified, type ValidationFunc } from 'hookfields';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { it } from 'vitest';
import { Input, lists, Rows } from '../support/fields';
import { mount } from '../support/mount';
import { agreesWithModel } from './scenario';
import { settings, TIME_LIMIT } from './settings';

let showNote: (isShown: boolean) => void;

function Fields({ validations }: { validations: ValidationFunc[] }) {
  const [hasNote, setHasNote] = useState(true);
  showNote = setHasNote;
  const field = (path: string) => <Input path={path} validations={validations} />;
  return (
    <>
      {field('title')}
      {hasNote && field('note')}
      <Rows path="rows">
        {({ path }) => (
          <>
            {field(`${path}.name`)}
            <Rows path={`${path}.tags`}>{(tag) => field(tag.path)}</Rows>
          </>
        )}
      </Rows>
    </>
  );
}

const nextTask = () =>
  new Promise((done) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => done(port1.close());
    port2.postMessage(null);
  });

const Modified = () => <output>{String(useFormIsModified())}</output>;

it('agrees with a plain model, through React under StrictMode', { timeout: TIME_LIMIT }, () =>
  fc.assert(
    agreesWithModel((defaultValue, validations) => ({
      form: mount([<Fields key="fields" validations={validations} />, <Modified key="modified" />], { defaultValue })
        .form,
      list: (path) => lists[path]!,
      showNote: (isShown) => flushSync(() => showNote(isShown)),
      isModified: () => document.querySelector('output')!.textContent === 'true',
      // Not React's `act`, which would hold renders back where an application does not.
      act: (change) => (change(), nextTask().then(nextTask).then(nextTask)),
      drawn: () =>
        Object.fromEntries([...document.querySelectorAll('input')].map((input) => [input.ariaLabel, input.value])),
      close: cleanup,
    })),
    settings(60),
  ),
);
