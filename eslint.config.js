import eui from '@elastic/eslint-plugin-eui';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each layer may import the ones before it, and these packages. */
const LAYERS = {
  core: ['@standard-schema/spec'],
  validators: ['ipaddr.js'],
  react: ['react'],
  eui: ['react', '@elastic/eui', 'moment', '@codemirror/.*', '@lezer/highlight'],
  'json-schema': ['react', '@elastic/eui', '@cfworker/json-schema', '@standard-schema/spec'],
  kibana: ['react', '@elastic/eui', 'moment', 'rxjs'],
  testing: ['@testing-library/dom'],
};

/** Each folder of the core may import only those before it, types included. */
const CORE_FOLDERS = [
  'types',
  'data',
  'field-types',
  'signals',
  'tree',
  'values',
  'rules',
  'submit',
  'form',
  'schema',
  'unsaved',
  'restore',
  'history',
  'drafts',
];

const restrict = (files, patterns) => ({ files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } });

const onlyPackagesOf = (layer) => ({
  regex: `^(?!\\.|(${LAYERS[layer].join('|')})$)`,
  message: `src/${layer} may import only: ${LAYERS[layer].join(', ')}.`,
});

const notFrom = (folder, others) => ({
  regex: `^(\\.\\./)+(${others.join('|')})(/|$)`,
  message: `src/${folder} may not import from: ${others.join(', ')}.`,
});

const layers = Object.keys(LAYERS);

const layerRules = [
  ...layers.map((layer, index) =>
    restrict(`src/${layer}/**`, [
      onlyPackagesOf(layer),
      notFrom(layer, [...layers.slice(index + 1), ...(layer === 'react' ? ['validators'] : []), 'stories']),
      { regex: '/core/(?!internal$|index$)', message: 'Import the core through core/internal.' },
    ]),
  ),
  ...CORE_FOLDERS.map((folder, index) =>
    restrict(`src/core/${folder}/**`, [
      onlyPackagesOf('core'),
      notFrom(`core/${folder}`, [...CORE_FOLDERS.slice(index + 1), 'internal', ...layers.slice(1)]),
    ]),
  ),
];

export default typescript.config(
  { ignores: ['**/dist', 'storybook-static', '.tmp'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { 'react-hooks': reactHooks, '@elastic/eui': eui },
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      ...reactHooks.configs.recommended.rules,
      ...eui.configs.recommended.rules,
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  ...layerRules,
  {
    files: ['**/*.jest.cjs'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/core/**', 'src/validators/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'Node', 'HTMLElement'] },
  },
);
