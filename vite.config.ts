import { readdirSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { defineConfig } from 'vite';

const entries = readdirSync(new URL('src', import.meta.url)).map((layer) => `src/${layer}/index.ts`);

/** Builds the package. Each source file stays a module, so that a bundler takes only what an application uses. */
export default defineConfig({
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: entries },
    rollupOptions: {
      external: (id) => !id.startsWith('.') && !isAbsolute(id) && !entries.includes(id),
      output: (['es', 'cjs'] as const).map((format) => ({
        format,
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: format === 'es' ? '[name].js' : '[name].cjs',
        interop: 'auto',
        // Jest runs `import()` only behind a flag.
        dynamicImportInCjs: false,
        banner: ({ name }) => (/^(core|validators|testing)\//.test(name) ? '' : "'use client';"),
      })),
    },
  },
});
