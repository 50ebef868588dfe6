import type { PluginLogger, PluginOptions } from '@parcel/types';
import type { Problem } from '@elm-parcel/workspace';

const told = new Set<string>();

/** Every import of Elm looks at the groups in package.json, and each would repeat their warnings. */
export function warnOnce(logger: PluginLogger, { instanceId }: PluginOptions, problem: Problem): void {
  const key = JSON.stringify([instanceId, problem]);
  if (told.has(key)) return;
  told.add(key);
  const { message, places = [] } = problem;
  const codeFrames = places.flatMap(({ file, range }) =>
    range ? [{ filePath: file, codeHighlights: [range] }] : [],
  );
  logger.warn({ message, skipFormatting: true, codeFrames });
}
