import { useState } from 'react';
import { COLUMNS, input, messageFor, removeButton, type Forms } from './shared';

const ignore = () => {};

function Field({ start }: { start: string }) {
  const [value, setValue] = useState(start);
  return input(value, (event) => setValue(event.target.value), ignore, !!messageFor(value));
}

export const forms: Forms = {
  Flat: ({ names, values, onSave }) => (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const inputs = event.currentTarget.querySelectorAll('input');
        const data = Object.fromEntries(names.map((name, index) => [name, inputs[index]!.value]));
        if (!Object.values(data).some(messageFor)) onSave(data);
      }}
    >
      <div>
        {names.map((name) => (
          <Field key={name} start={values[name]!} />
        ))}
      </div>
    </form>
  ),
  Rows(props) {
    const [rows, setRows] = useState(props.rows);
    return (
      <form>
        {removeButton(() => setRows(rows.slice(1)))}
        {rows.map((row) => (
          <div key={row.a}>
            {COLUMNS.map((column) => (
              <Field key={column} start={row[column]} />
            ))}
          </div>
        ))}
      </form>
    );
  },
};
