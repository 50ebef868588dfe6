import { testBackslashes } from './backslash-cases';
import { usePosixPaths } from './built';

usePosixPaths();

testBackslashes('/work/app');
