import type { Folder } from './folder';
import { runNode } from './node';

/** The lines that the built entry prints, sorted. */
export function said(app: Folder): string[] {
  return runNode(app, 'dist/index.js').split('\n').sort();
}
