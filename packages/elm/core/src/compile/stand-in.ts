// Elm prints only what a main reaches. So other code is compiled through a main of ours that mentions it.
import { join } from 'node:path';
import { hash, isInside, type FilePath, type ModuleName } from '../base';
import { ownStuff, type Job } from './job';

/** `lines` are its imports and declarations, and `kept` the values that it mentions. */
export function standInSource(module: ModuleName, lines: string[], kept: string[]): string {
  return [
    `module ${module} exposing (main)`,
    ...lines,
    `kept = [ ${kept.map((name) => `always () ${name}`).join('\n  , ')} ]`,
    'main : Program () (List ()) ()',
    'main = Platform.worker { init = always ( kept, Cmd.none ), update = \\_ m -> ( m, Cmd.none ), subscriptions = always Sub.none }\n',
  ].join('\n');
}

/** In a source directory, such as ".", Elm would take `elm-stuff` to be part of the module's name. */
export function standInDirectory({ project, elmHome, patch }: Job): FilePath {
  const own = ownStuff(project);
  const isAmongSources = project.sourceDirectories.some((each) => isInside(each, own));
  return isAmongSources ? join(patch?.usersCache ?? elmHome, 'parcel-elm', hash(project.directory)) : own;
}
