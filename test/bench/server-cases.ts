import { rows, validateData } from 'hookfields/core';
import { email, required } from 'hookfields/validators';
import { z } from 'zod';

const times = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, index) => make(index));

const text = { type: 'text', validations: [required()] };
const user = { name: text, role: text, mail: { type: 'text', validations: [required(), email()] } };
const zodUsers = z.array(z.object({ name: z.string().min(1), role: z.string().min(1), mail: z.email() }));
const zodTags = z.object({ list: z.array(z.string()) });

/** `size` is the usual number of items. Zod judges the same data by the same rules. */
const CASES = {
  'valid rows of three': {
    size: 1000,
    item: (index: number) => ({ name: `User ${index}`, role: 'reader', mail: `user${index}@example.com` }),
    ours: (data: object) => validateData({ list: rows(user) }, data),
    peer: z.object({ list: zodUsers }),
    isValid: true,
  },
  'empty rows': {
    size: 1000,
    item: () => ({}),
    ours: (data: object) => validateData({ list: rows(user) }, data),
    peer: z.object({ list: zodUsers }),
    isValid: false,
  },
  'empty rows past max: 10': {
    size: 10_000,
    item: () => ({}),
    ours: (data: object) => validateData({ list: rows(user, { max: 10 }) }, data),
    peer: z.object({ list: z.array(z.unknown()).max(10).pipe(zodUsers) }),
    isValid: false,
  },
  'issues at one field': {
    size: 4000,
    item: (index: number) => index,
    ours: (data: object) => validateData({ list: {} }, data, { validations: zodTags }),
    peer: zodTags,
    isValid: false,
  },
};

/** The median CPU time of a check, in ms. It throws at a wrong verdict. */
async function measure(check: () => Promise<boolean>, isValid: boolean, rounds: number): Promise<number> {
  const samples: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const start = process.cpuUsage();
    if ((await check()) !== isValid) throw new Error('The verdict is wrong.');
    const { user, system } = process.cpuUsage(start);
    samples.push((user + system) / 1000);
  }
  return samples.sort((a, b) => a - b)[rounds >> 1]!;
}

const rounds = Number(process.argv[2]);
const results = [];
for (const [name, { size, item, ours, peer, isValid }] of Object.entries(CASES)) {
  const at = async (length: number) => {
    const data = { list: times<unknown>(length, item) };
    return {
      time: await measure(async () => (await ours(data)).isValid, isValid, rounds),
      peerTime: await measure(async () => peer.safeParse(data).success, isValid, rounds),
    };
  };
  await at(size);
  results.push({ name, size, usual: await at(size), tenfold: await at(size * 10) });
}
console.log(JSON.stringify(results));
