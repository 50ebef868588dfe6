import type { AnyNode } from 'acorn';
import type { FilePath, Place } from '../../base';
import type { SchemeString } from '../../source';

/** A file that Elm code names. */
export interface FileReference extends Omit<SchemeString, 'scheme'> {
  /** With `import`, the path is a specifier of the bundler's, and the file is the Elm module that imports it. */
  scheme: SchemeString['scheme'] | 'import';
  /** The file that a relative path starts from. */
  from: FilePath;
  /** Whether more text is appended at run time. */
  isPrefix: boolean;
  place(): Place;
}

/** The variable that holds the value of a `css:` string starts with this. Hot reload knows that too. */
export const CLASS_PREFIX = '$file$class_';

/** A reference, and the expression that its value replaces. */
export interface Site {
  node: AnyNode;
  reference: FileReference;
}

/** How Elm code that was written for another plugin of this bundler asks for an import. */
export interface BundlerTags {
  /** A string has the specifier between these two. */
  prefix: string;
  suffix: string;
  /** The function whose argument is the specifier. */
  tagger: { package: string; module: string; name: string };
}

/** What becomes of file references. */
export type ReferenceHandling =
  /** Each becomes an import, which a bundler gives its value. */
  | {
      kind: 'import';
      specifierOf(file: FilePath, reference: FileReference): string;
      tags?: BundlerTags;
      /** Whether the import of a class gives just that class, as its default export. */
      importsEachClass?: boolean;
    }
  /** Each stays the string that it is. */
  | { kind: 'leave'; notify?(reference: FileReference): void };
