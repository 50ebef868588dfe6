// A framework is known by its folders in elm.json, since they need not exist in a clean checkout.
import { join } from 'node:path';
import { hash, type FilePath, type TextFile } from '@elm-parcel/core/base';
import {
  findUnlistedFolders,
  FRAMEWORK_NAMES,
  FRAMEWORKS,
  type FrameworkName,
  type Project,
} from '@elm-parcel/core/source';
import type { Main } from './elm-projects';

export interface UsedFramework {
  name: FrameworkName;
  project: Project;
  main: Main;
  generatedFolders: FilePath[];
}

/** Stands for the Main.elm that will be generated. */
function futureMain(path: FilePath): Main {
  const text = 'module Main exposing (main)\n\nmain = Browser.application\n';
  const file: TextFile = { path, realPath: path, text, encoding: 'UTF-8', hash: hash(text), mtimeMs: 0 };
  return { name: 'Main', file, modules: new Map([['Main', file]]) };
}

export function findUsedFramework(projects: Project[], mains: Main[]): UsedFramework | undefined {
  for (const project of projects) {
    const name = FRAMEWORK_NAMES.find((each) => findUnlistedFolders(each, project).length === 0);
    if (name === undefined) continue;
    const pathIn = (folder: string): string => join(project.directory, folder, 'Main.elm');
    const generated = pathIn(FRAMEWORKS[name].generatedFolders[0]);
    const main = mains.find(({ file }) => [pathIn('src'), generated].includes(file.path));
    const generatedFolders = FRAMEWORKS[name].generatedFolders.map((each) => join(project.directory, each));
    return { name, project, main: main ?? futureMain(generated), generatedFolders };
  }
  return undefined;
}
