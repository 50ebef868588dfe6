import { describe } from 'vitest';
import { testBackslashes } from './backslash-cases';
import { useWindowsPaths } from './built';

useWindowsPaths();

describe.each(['C:\\work\\app', '\\\\nas\\work\\app'])('in %s', (root) => {
  testBackslashes(root);
});
