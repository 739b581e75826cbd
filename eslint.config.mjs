import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['build/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, arcwalk: 'readonly', createApp: 'readonly' } },
    rules: {
      eqeqeq: 'error',
      'no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  { files: ['tests/**', 'tools/**', 'web/*.mjs'], languageOptions: { globals: globals.node } },
];
