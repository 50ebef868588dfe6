import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping';
import { driver } from './bundler';

export interface Frame {
  file: string;
  line: number;
  name: string;
  /** The three above, as `file:line name`. */
  at: string;
  /** The file's text, as the map holds it. */
  content: string;
}

/** Finds a script's map as a browser does, since a server need not write either to disk. */
async function mapOf(url: string): Promise<TraceMap> {
  const script = await (await fetch(url)).text();
  const [, mapUrl] = [...script.matchAll(/\/\/# sourceMappingURL=(\S+)/g)].at(-1);
  const json = await (await fetch(new URL(mapUrl, url))).json();
  return new TraceMap({ ...json, sourceRoot: '' });
}

/** Resolves the frames of a page's stack trace through the maps of the scripts that it ran. */
export async function framesOf(stack: string): Promise<Frame[]> {
  const maps: Record<string, TraceMap> = {};
  const frames: Frame[] = [];
  for (const [, url, row, column] of stack.matchAll(/(http:\S+):(\d+):(\d+)/g)) {
    const map = (maps[url] ??= await mapOf(url));
    const { source, line, name } = originalPositionFor(map, {
      line: Number(row),
      column: Number(column) - 1,
    });
    const file = source && driver.fileOfSource(source);
    frames.push({
      file,
      line,
      name,
      at: `${file}:${line} ${name}`,
      content: sourceContentFor(map, source ?? ''),
    });
  }
  return frames;
}
