// From a stack trace in the built files to a place in the user's sources.
import { existsSync, readFileSync } from 'node:fs';
import { SourceMap, type SourceMapping } from 'node:module';
import { dirname, resolve } from 'node:path';
import { isInstalled, type FilePath, type Place } from '@elm-parcel/core/base';
import { pathOfUrl } from './run/files';
import type { Job } from './run/job';

export interface Frame {
  file: FilePath;
  line: number;
  column: number;
}

/** Those that are in the page's own files. */
export function framesOf(job: Job, stack: string): Frame[] {
  return [...stack.matchAll(/(https?:\/\/\S+?):(\d+):(\d+)\)?$/gm)].flatMap(([, url = '', line, column]) => {
    const file = pathOfUrl(job, url);
    return file === undefined ? [] : [{ file, line: Number(line), column: Number(column) }];
  });
}

function readMap(file: FilePath): SourceMap | undefined {
  try {
    return new SourceMap(JSON.parse(readFileSync(`${file}.map`, 'utf8')));
  } catch {
    return undefined;
  }
}

/** The innermost frame that a source map leads to a file for, and if possible not to a package's. */
export function placeInSources(frames: Frame[], root: FilePath): Place | undefined {
  const maps = new Map([...new Set(frames.map(({ file }) => file))].map((file) => [file, readMap(file)]));
  const places = frames.flatMap(({ file, line, column }): Place[] => {
    const entry: Partial<SourceMapping> = maps.get(file)?.findEntry(line - 1, column - 1) ?? {};
    const { originalSource, originalLine = 0, originalColumn = 0 } = entry;
    if (!originalSource) return [];
    // Some bundlers' sources start from the map, and others' from the project.
    const source = [dirname(file), root].map((from) => resolve(from, originalSource)).find(existsSync);
    const position = { line: originalLine + 1, column: originalColumn + 1 };
    return source === undefined ? [] : [{ file: source, range: { start: position, end: position } }];
  });
  return places.find(({ file }) => !isInstalled(file)) ?? places[0];
}
