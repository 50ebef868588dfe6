import { placeInJson, type Problem } from '../../../base';
import { packagesDirectory, type Job, type Patch } from '../../job';
import { listReleases, needsAmong } from '../home/releases';

/** No published packages need each other, so Elm does not check for that. Its threads wait for each other. */
export function findCircles(job: Job, patch: Patch): Problem[] {
  const needsOf = needsAmong(listReleases(packagesDirectory(job)));
  return patch.packages.flatMap(({ name, project }) =>
    [...project.dependencies.keys()]
      .filter((needed) => needsOf([needed]).has(name))
      .map((needed): Problem => ({
        tag: 'options',
        message: `${name} cannot depend on ${needed}, which needs ${name} in turn.`,
        places: [placeInJson(project.elmJson, ['dependencies', needed], 'key')],
      })),
  );
}
