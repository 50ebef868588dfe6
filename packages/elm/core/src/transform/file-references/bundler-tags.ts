// The ways to name a file that only one bundler has. What they hold is the specifier of an import, as it is written.
import { dirname, resolve as resolvePath } from 'node:path';
import { missingFile, ok, type FilePath, type Lookup, type Result } from '../../base';
import type { Job } from '../../compile';
import { generatedName } from '../../program';
import type { BundlerTags, FileReference } from './reference';
import type { Tagger } from './taggers';

export function parseTag(
  text: string,
  tags: BundlerTags,
): Pick<FileReference, 'scheme' | 'path' | 'query'> | undefined {
  const path = text.slice(tags.prefix.length, -tags.suffix.length);
  const isTag = text.startsWith(tags.prefix) && text.endsWith(tags.suffix) && path !== '';
  return isTag ? { scheme: 'import', path, query: '' } : undefined;
}

export function taggerOf({ tagger }: BundlerTags, { project, graph }: Job): Tagger {
  const { module, name } = tagger;
  const owner = graph.modules.has(module) ? project.packageName : tagger.package;
  return {
    kind: 'import',
    name,
    qualified: `${module}.${name}`,
    generated: generatedName(owner, module, name),
    dynamic: 'error',
  };
}

/** The Elm file from which the bundler finds the specifier: a main, or else the module that holds the string. */
export async function findImporter(
  { inputs, resolve, root }: Lookup,
  { entries }: Job,
  { path, from, place }: FileReference,
): Promise<Result<FilePath>> {
  for (const importer of [...entries, from]) if (await resolve?.(path, importer)) return ok(importer);
  const written = path.replace(/\?.*/, '');
  const [directory, relative] = written.startsWith('/') ? [root, `.${written}`] : [dirname(from), written];
  // So that its creation mends the build.
  const missing = resolvePath(directory, relative);
  inputs.isFile(missing);
  return missingFile(inputs, { tag: 'file-reference', written, directory, path: missing, place: place() });
}
