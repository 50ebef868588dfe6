import { testBackslashes } from './backslash-cases';
import { usePosixPaths } from './built';
import { testCaseWarnings } from './case-warning-cases';
import { testLetterCase } from './letter-case-cases';

usePosixPaths();

testBackslashes('/work/app');
testLetterCase('/work/app');
testCaseWarnings('/work/app');
