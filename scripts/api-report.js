import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root } from './run.js';

const isWriting = process.argv.includes('--write');
mkdirSync(join(root, 'api'), { recursive: true });

function isCurrent(layer) {
  const quiet = { default: { logLevel: 'none' } };
  const configObject = {
    projectFolder: root,
    mainEntryPointFilePath: `<projectFolder>/dist/${layer}/index.d.ts`,
    newlineKind: 'lf',
    compiler: {
      overrideTsconfig: { compilerOptions: { module: 'nodenext', strict: true, skipLibCheck: true, types: [] } },
    },
    // The types that a public one is made of are promises too, though they have no public name.
    apiReport: {
      enabled: true,
      includeForgottenExports: true,
      reportFileName: layer,
      reportFolder: '<projectFolder>/api',
      reportTempFolder: '<projectFolder>/.tmp/api',
    },
    messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
  };
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath: join(root, 'package.json') });
  return Extractor.invoke(config, { localBuild: isWriting, printApiReportDiff: true }).succeeded;
}

const stale = readdirSync(join(root, 'src')).filter((layer) => !isCurrent(layer));
if (stale.length)
  fail(
    `The public surface of ${stale.join(', ')} has changed. If that is meant, run: npm run build && npm run api -- --write`,
  );
