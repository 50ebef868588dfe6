// For the "shadowStyles" option. A custom element reads this list to know which of the page's rules are its own.
import {
  initializerOf,
  layeredLinksOf,
  layersOf,
  searchByLayer,
  withLayers,
  type Definition,
  type Program,
} from '../../program';
import { Rewrite } from '../rewrite';
import { CLASS_PREFIX } from './reference';

const searchClasses = searchByLayer(
  ({ role, names }) => role.kind === 'import' && names.some((name) => name.startsWith(CLASS_PREFIX)),
);

function withList(init: Definition, classes: string[]): Definition {
  const rewrite = new Rewrite(init);
  const value = initializerOf(rewrite.tree.body[0]);
  if (!value) return init;
  rewrite.replace(value.start, value.start, 'Object.assign(');
  rewrite.replace(value.end, value.end, `, { classes: [${classes.join(', ')}] })`);
  for (const name of classes) rewrite.mention(name);
  return rewrite.result();
}

/** Gives the `init` of each main the values of the `css:` strings that it reaches, as `classes`. */
export function listClasses(program: Program): Program {
  const classes = searchClasses(program).flatMap(({ names }) => names);
  if (classes.length === 0) return program;
  const links = layeredLinksOf(program);
  const listed = new Map<Definition, Definition>();
  for (const main of program.mains) {
    const reach = links.reachedFrom([main]);
    const own = classes.filter((name) => links.reaches(reach, name));
    const [init] = links.declarersOf(main.init);
    if (init) listed.set(init, withList(init, own));
  }
  const inits = [...listed.keys()];
  const layers = layersOf(program).map((layer) =>
    inits.some((init) => layer.includes(init)) ? layer.map((each) => listed.get(each) ?? each) : layer,
  );
  return withLayers(program, layers);
}
