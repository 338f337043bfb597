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
  kibana: ['react', '@elastic/eui', 'moment', 'rxjs'],
  testing: ['@testing-library/dom'],
};

const layerRules = Object.entries(LAYERS).map(([layer, packages], index) => {
  const forbidden = [...Object.keys(LAYERS).slice(index + 1), ...(layer === 'react' ? ['validators'] : [])];
  const patterns = [
    { regex: `^(?!\\.|(${packages.join('|')})$)`, message: `src/${layer} may import only: ${packages.join(', ')}.` },
    ...forbidden.map((other) => ({
      regex: `^(\\.\\./)+${other}(/|$)`,
      message: `src/${layer} may not import src/${other}.`,
    })),
  ];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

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
