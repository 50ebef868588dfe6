// The packages as they are built. Each test file has a process of its own, and so can give them other rules.
import Module, { createRequire } from 'node:module';
import { join, posix, win32 } from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT } from '../../../../../test/support/paths';

const PACKAGES = join(ROOT, 'packages/parcel/config/node_modules/@elm-parcel');

export const load = (file: string) => createRequire(import.meta.url)(join(PACKAGES, file));

/** From now on, our packages get this in place of one of Node's modules. Call it before they are loaded. */
export function replaceModule(name: string, replacement: object): void {
  const original = Module._load;
  Module._load = (request: string, parent?: Module, isMain?: boolean) =>
    request === name && parent?.filename.startsWith(PACKAGES)
      ? replacement
      : original(request, parent, isMain);
}

/** Until the test ends. */
export function pretendPlatform(value: string): void {
  const { platform } = process;
  Object.defineProperty(process, 'platform', { value });
  onTestFinished(() => {
    Object.defineProperty(process, 'platform', { value: platform });
  });
}

export const useWindowsPaths = () => replaceModule('node:path', win32);
export const usePosixPaths = () => replaceModule('node:path', posix);
