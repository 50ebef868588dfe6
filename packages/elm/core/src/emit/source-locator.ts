import { join } from 'node:path';
import { bareRelativePath, getOrAdd, hash, type FilePath, type Inputs, type TextFile } from '../base';
import { findValue } from '../source';
import { packagesDirectory, type Job } from '../compile';
import { localFileOf, ownFileOf, packagePrefix, type Definition, type Origin } from '../program';

export interface Source {
  /** Relative to the app's root. */
  name: string;
  content: string;
  hash: string;
}

export interface Location {
  source: Source;
  /** Counts from 0. */
  line: number;
  /** The Elm declaration's name. Without one, the source is the JavaScript itself, line for line. */
  name?: string;
  /** The offsets of that declaration in the source, from the start of `line`. */
  span?: [start: number, end: number];
}

export interface Locator {
  locate(definition: Definition): Location | undefined;
}

// Browsers' tools step over whatever is under node_modules, and a bundler's maps may have no ignore list.
// It also keeps the place of this machine's ELM_HOME out of the output.
const PACKAGE_SOURCES_FOLDER = 'node_modules/.elm';

export function countLines(code: string): number {
  let lines = 1;
  for (let at = code.indexOf('\n'); at !== -1; at = code.indexOf('\n', at + 1)) lines++;
  return lines;
}

function placeIn(file: TextFile, name: string): Pick<Location, 'line' | 'span'> {
  const declaration = findValue(file, name);
  if (!declaration) return { line: 0, span: [0, 0] };
  const { line, offset } = declaration.name;
  // A constructor's declaration is its whole type, which may have thousands of others.
  const endOfLine = declaration.kind === 'constructor' ? file.text.indexOf('\n', offset) : -1;
  const end = endOfLine === -1 ? declaration.end : endOfLine;
  return { line: line - 1, span: [file.text.lastIndexOf('\n', offset) + 1, end] };
}

/** Finds where definitions came from. */
export class SourceLocator implements Locator {
  #files = new Map<string, { file: TextFile; source: Source } | undefined>();
  #sourceless: Map<Definition, Location> | undefined;

  constructor(
    readonly definitions: Definition[],
    readonly job: Job,
    readonly root: FilePath,
    /** For installed packages. They never change, so this need not be the build's own record. */
    readonly installed: Inputs,
  ) {}

  /** For a map that must not depend on the rest of the program. */
  only(definitions: Definition[]): SourceLocator {
    const locator = new SourceLocator(definitions, this.job, this.root, this.installed);
    locator.#files = this.#files;
    return locator;
  }

  locate(definition: Definition): Location | undefined {
    const { origin } = definition;
    const found = origin && this.#fileOf(origin);
    if (!origin || !found) return (this.#sourceless ??= this.#gatherSourceless()).get(definition);
    return { source: found.source, name: origin.name, ...placeIn(found.file, origin.name) };
  }

  #fileOf(origin: Origin): { file: TextFile; source: Source } | undefined {
    return getOrAdd(this.#files, `${origin.packagePrefix} ${origin.module}`, () => {
      const [name, file] = this.#find(origin);
      return file && { file, source: { name, content: file.text, hash: file.hash } };
    });
  }

  #find(origin: Origin): [name: string, TextFile | undefined] {
    const own = ownFileOf(this.job, origin) ?? localFileOf(this.job, origin);
    if (own) return [bareRelativePath(this.root, own.realPath), own];
    const { project } = this.job;
    const release = [...project.dependencies].find(([name]) => packagePrefix(name) === origin.packagePrefix);
    const path = `${release?.join('/')}/src/${origin.module.replaceAll('.', '/')}.elm`;
    return [
      `${PACKAGE_SOURCES_FOLDER}/packages/${path}`,
      release && this.installed.read(join(packagesDirectory(this.job), path)),
    ];
  }

  /** The kernel, and packages that are installed without sources, get their JavaScript as their source. */
  #gatherSourceless(): Map<Definition, Location> {
    const definitions = this.definitions.filter(
      ({ origin, role }) => role.kind !== 'import' && !(origin && this.#fileOf(origin)),
    );
    const content = definitions.map(({ code }) => code).join('\n');
    const digest = hash(content);
    const source = {
      name: `${PACKAGE_SOURCES_FOLDER}/kernel.${digest.slice(0, 8)}.js`,
      content,
      hash: digest,
    };
    let next = 0;
    return new Map(
      definitions.map((definition) => {
        const line = next;
        next += countLines(definition.code);
        return [definition, { source, line }];
      }),
    );
  }
}
