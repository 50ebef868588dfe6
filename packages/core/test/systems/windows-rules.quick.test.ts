import { describe } from 'vitest';
import { testBackslashes } from './backslash-cases';
import { useWindowsPaths } from './built';
import { testLetterCase } from './letter-case-cases';

useWindowsPaths();

describe.each(['C:\\work\\app', '\\\\nas\\work\\app'])('in %s', (root) => {
  testBackslashes(root);
  testLetterCase(root);
});
