import { memoByIdentity, type TextFile } from '../base';
import type { Project } from '../source';
import type { Job } from '../compile';
import { packagePrefix, type Origin } from './generated-names';

const prefixOf = memoByIdentity(({ packageName }: Project) => packagePrefix(packageName));

/** The file that a definition came from, if that is the app's own and not a package's. */
export function ownFileOf({ project, graph }: Job, origin: Origin | undefined): TextFile | undefined {
  const isOwn = origin?.packagePrefix === prefixOf(project);
  return isOwn ? graph.modules.get(origin.module) : undefined;
}
