import { onTestFinished } from 'vitest';
import { Folder, type Files } from './folder';

/** A project that is removed when the test ends. */
export function project(files: Files = {}, name?: string): Folder {
  const folder = new Folder(name).write(files);
  onTestFinished(() => folder.dispose());
  return folder;
}

/** A copy of one of test-projects/. */
export function example(name: string): Folder {
  return project().copy(name);
}
