import * as core from 'hookfields/core';
import * as validators from 'hookfields/validators';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

const check = ({ rows, validateData }, { ipAddress, uniqueInRows }) =>
  validateData(
    { hosts: rows({ validations: [uniqueInRows()] }), ip: { validations: [ipAddress()] } },
    { hosts: ['a', 'a'], ip: 'x' },
  );

const imported = await check(core, validators);
const required = await check(require('hookfields/core'), require('hookfields/validators'));
// Both entries use this module of the core.
const copies = Object.values(require.cache).filter(({ exports }) => 'normalizeRule' in exports).length;
console.log(JSON.stringify({ imported, required, copies }));
