import type { AnyNode } from 'acorn';
import type { FilePath, Place } from '../../base';
import type { SchemeString } from '../../source';

/** A file that Elm code names. */
export interface FileReference extends SchemeString {
  /** The file that a relative path starts from. */
  from: FilePath;
  /** Whether more text is appended at run time. */
  isPrefix: boolean;
  place(): Place;
}

/** A reference, and the expression that its value replaces. */
export interface Site {
  node: AnyNode;
  reference: FileReference;
}

/** What becomes of file references. */
export type ReferenceHandling =
  /** Each becomes an import, which a bundler gives its value. */
  | { kind: 'import'; specifierOf(file: FilePath, reference: FileReference): string }
  /** Each stays the string that it is. */
  | { kind: 'leave'; notify?(reference: FileReference): void };
