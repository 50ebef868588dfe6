import { join } from 'node:path';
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

/** The file that a definition came from, if that is in a folder of the "packages" option. */
export function localFileOf({ patch }: Job, origin: Origin | undefined): TextFile | undefined {
  const local = patch?.packages.find(({ project }) => prefixOf(project) === origin?.packagePrefix);
  if (!local || !origin) return undefined;
  const path = `${join(local.project.directory, 'src', ...origin.module.split('.'))}.elm`;
  return local.files.find((file) => file.path === path);
}
