import { build } from 'esbuild';
import * as validators from 'hookfields/validators';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';

/** What an application's production bundle gets for some names: its gzipped size, and the modules in it. */
async function bundle(names: string, entry: string) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export ${names} from '${entry}';`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: 'esm',
    external: ['react', '@elastic/eui', 'moment'],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs);
  const modules = inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([name]) => name);
  return { size: gzipSync(outputFiles[0]!.contents, { level: 9 }).length, modules };
}

describe('a bundle', () => {
  const plain = () => bundle('{ useForm, Form, UseField, UseArray }', 'hookfields');

  // The target is 14 kB, which is missed: see docs/performance.md. This keeps the size from growing meanwhile.
  it('takes at most 26 kB for useForm, Form, UseField and UseArray', async () => {
    expect((await plain()).size).toBeLessThanOrEqual(26_000);
  });

  it('gets no schema binder, warnings, undo, drafts or record editing with those', async () => {
    const { modules } = await plain();
    expect(modules).toContain('src/core/form/store.ts');
    const optional = /\/(schema|field-types|history|restore|drafts|unsaved|record)\/|warnings|leave-guard/;
    expect(modules.filter((module) => optional.test(module))).toEqual([]);
  });

  it.each(Object.keys(validators))('takes under 2.5 kB for %s, unless it stands on a library', async (name) => {
    const { size, modules } = await bundle(`{ ${name} }`, 'hookfields/validators');
    const isOnLibrary = modules.some((module) => module.includes('node_modules'));
    expect(isOnLibrary).toBe(['ipAddress', 'cidr'].includes(name));
    if (!isOnLibrary) expect(size).toBeLessThan(2500);
  });

  it('takes under 2.1 kB for six common validators, since they share what names a stray character', async () => {
    const { size } = await bundle('{ required, minLength, maxLength, email, hostname, port }', 'hookfields/validators');
    expect(size).toBeLessThan(2100);
  });

  it('gets no editor and no other widget with TextField', async () => {
    const { modules } = await bundle('{ TextField }', 'hookfields/eui');
    expect(modules.filter((module) => /eui\/(fields|code|rows)|node_modules/.test(module))).toEqual([
      'src/eui/fields/text-field.tsx',
    ]);
  });

  it.each(['', '/core', '/validators', '/eui'])(
    'gets nothing of the Kibana and JSON Schema entries with all of hookfields%s',
    async (entry) => {
      const { modules } = await bundle('*', `hookfields${entry}`);
      expect(modules.length).toBeGreaterThan(10);
      expect(modules.filter((module) => /kibana|rxjs|json-schema/.test(module))).toEqual([]);
    },
  );
});
