// Elm finds these paths by itself, so we cannot mend them. We can only say that they would fail on Linux.
import { dirname, isAbsolute, resolve, sep } from 'node:path';
import { placeInJson, warnOfCase, withSlashes, type Host, type ModuleName, type Place } from '../base';
import { placeOfToken } from './elm-syntax/declarations';
import { headerOf } from './elm-syntax/header';
import { tokenize } from './elm-syntax/lexer';
import type { ImportGraph } from './import-graph';
import { listedSourceDirectories, type Project } from './project';

export function warnOfProjectsPaths(host: Host, project: Project): void {
  const { directory, elmJson } = project;
  const { path } = elmJson;
  warnOfCase(host, { tag: 'project', directory: dirname(path), path, place: () => ({ file: path }) });
  for (const [index, text] of listedSourceDirectories(project.outline).entries()) {
    const place = (): Place => placeInJson(elmJson, ['source-directories', index]);
    warnOfCase(host, { tag: 'project', directory, path: resolve(directory, text), place });
    if (sep === '\\' && text.includes('\\') && !isAbsolute(text)) {
      const message = 'This source directory has a backslash, so Elm finds it only on Windows.';
      host.warn({ tag: 'project', message, places: [place()], hints: [`Write "${withSlashes(text)}".`] });
    }
  }
}

function placeOfImport({ files }: ImportGraph, name: ModuleName): Place | undefined {
  const importer = files.find((file) => headerOf(file).imports.includes(name));
  if (!importer) return undefined;
  let previous = '';
  for (const token of tokenize(importer.text)) {
    if (previous === 'import' && token.text === name) return placeOfToken(importer, token);
    previous = token.text;
  }
  return undefined;
}

export function warnOfModulesPaths(host: Host, graph: ImportGraph): void {
  for (const { name, directory, path } of graph.misspelled ?? []) {
    // A main that nothing imports is given to Elm by its path.
    const place = placeOfImport(graph, name);
    if (place) warnOfCase(host, { tag: 'project', directory, path, place: () => place });
  }
}
