// Whether a folder's package can stand where a project's elm.json lists it. Elm would blame that file as a whole.
import { didYouMean, placeInJson, placeOf, type Problem } from '../../../base';
import type { Project } from '../../../source';
import { versionFits } from '../../version-range';
import { listedPackages } from './listed-packages';
import type { NamedFolder } from './local-package';

function versionProblems(project: Project, { name, version, written, project: own }: NamedFolder): Problem[] {
  const listed = listedPackages(project).get(name);
  if (!listed || versionFits(version, listed.version)) return [];
  return [
    {
      tag: 'options',
      message: `${written.value} holds ${name} ${version}, but elm.json asks for ${listed.version}.`,
      places: [
        placeOf(written.at),
        placeInJson(own.elmJson, ['version']),
        placeInJson(project.elmJson, listed.path),
      ],
      hints: [`Ask for ${version} in elm.json, or put the version that it asks for into the folder.`],
    },
  ];
}

function elmVersionProblems({ elmVersion }: Project, { name, project: own }: NamedFolder): Problem[] {
  if (versionFits(elmVersion, own.elmVersion)) return [];
  const message = `${name} needs Elm ${own.elmVersion}, but the project has ${elmVersion}.`;
  return [{ tag: 'options', message, places: [placeInJson(own.elmJson, ['elm-version'])] }];
}

function dependencyProblems(project: Project, { name, project: own }: NamedFolder): Problem[] {
  const all = listedPackages(project);
  return [...own.dependencies].flatMap(([needed, range]): Problem[] => {
    const listed = all.get(needed);
    if (listed && versionFits(listed.version, range)) return [];
    const place = placeInJson(own.elmJson, ['dependencies', needed], listed ? 'value' : 'key');
    if (listed) {
      const message = `${name} needs ${needed} ${range}, but the project's elm.json has ${listed.version}.`;
      return [{ tag: 'options', message, places: [place, placeInJson(project.elmJson, listed.path)] }];
    }
    const others = [...all.keys()].filter((each) => each !== name && !own.dependencies.has(each));
    return [
      {
        tag: 'options',
        message: `${name} needs ${needed}, which the project's elm.json does not list.`,
        places: [place, placeInJson(project.elmJson, ['dependencies', 'indirect'], 'key')],
        hints: [
          ...didYouMean(needed, others),
          `Add it under "indirect", with a version in ${range}, and the packages that it needs in turn.`,
        ],
      },
    ];
  });
}

export function findMisfits(project: Project, folder: NamedFolder): Problem[] {
  // A package lists only what it imports, and Elm chooses the rest.
  const checks =
    project.kind === 'package'
      ? [versionProblems]
      : [versionProblems, elmVersionProblems, dependencyProblems];
  return checks.flatMap((check) => check(project, folder));
}
