import type { TextFile } from '../base';
import type { Job } from '../compile';
import { packagePrefix, type Origin } from './generated-names';

/** The file that a definition came from, if that is the app's own and not a package's. */
export function ownFileOf({ project, graph }: Job, origin: Origin | undefined): TextFile | undefined {
  const isOwn = origin?.packagePrefix === packagePrefix(project.packageName);
  return isOwn ? graph.modules.get(origin.module) : undefined;
}
