import { testBackslashes } from './backslash-cases';
import { usePosixPaths } from './built';
import { testLetterCase } from './letter-case-cases';

usePosixPaths();

testBackslashes('/work/app');
testLetterCase('/work/app');
