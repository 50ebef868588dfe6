import { testBackslashes } from './backslash-cases';
import { usePosixPaths } from './built';
import { testCaseWarnings } from './case-warning-cases';
import { testLetterCase } from './letter-case-cases';

usePosixPaths();

testBackslashes('/projects/app');
testLetterCase('/projects/app');
testCaseWarnings('/projects/app');
