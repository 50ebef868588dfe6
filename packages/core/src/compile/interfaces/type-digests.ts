import { byCodeUnit, hash, memoByIdentity, sortedUnique, type ModuleName, type TextFile } from '../../base';
import { declarationsOf, headerOf, tokenize } from '../../source';
import type { Job } from '../job';
import type { Inspector } from '../make/make';
import { Interfaces, namedTypesIn, namedTypesOfUnion, unionsIn } from './interfaces';
import { innerTypesOf, keyOf, type ElmType, type Union } from './types';

/** Digests that change whenever a value of the old type might not fit the new code. */
export interface TypeDigests {
  model: string;
  msg: string;
  /** For each constructor of Msg, if that is a custom type of the project. */
  constructors?: Record<string, string>;
}

/** The order of fields does not matter to values. */
function describe(type: ElmType): string {
  if (type.kind === 'variable') return type.name;
  if (type.kind === 'record') {
    return `{${type.fields.map(([name, field]) => `${name}:${describe(field)}`).sort()}}`;
  }
  return `${type.kind === 'named' ? keyOf(type.type) : type.kind}(${innerTypesOf(type).map(describe)})`;
}

const digestOfUnion = memoByIdentity(({ constructors }: Union): string =>
  hash(`${constructors.map(({ name, args }) => `${name} ${args.map(describe)}`).sort()}`),
);

function digest(interfaces: Interfaces, types: ElmType[]): string {
  const unions = [...unionsIn(types, interfaces.ownUnion)].sort(([a], [b]) => byCodeUnit(a, b));
  const described = unions.map(([key, union]) => `${key} ${union.variables} ${digestOfUnion(union)}`);
  // A package's types can change only with its version.
  const mentioned = [...namedTypesIn(types), ...unions.flatMap(([, union]) => namedTypesOfUnion(union))];
  const releases = sortedUnique(mentioned.map((type) => type.package)).map(
    (name) => `${name} ${interfaces.job.project.dependencies.get(name)}`,
  );
  return hash(`${types.map(describe)} ${described} ${releases}`);
}

const typeDeclarationsOf = memoByIdentity((file: TextFile): string => {
  const types = declarationsOf(file).filter(({ kind }) => kind === 'type' || kind === 'alias');
  const tokens = types.flatMap(({ start, end }) => [...tokenize(file.text.slice(start, end))]);
  return hash(tokens.map((token) => token.text).join(' '));
});

function digestsOf(interfaces: Interfaces, module: ModuleName): TypeDigests {
  const main = interfaces.module(module)?.values.get('main');
  const [, model, msg] = main?.kind === 'named' && main.type.name === 'Program' ? main.args : [];
  if (main && !(model && msg)) return { model: '', msg: '' };
  if (model && msg) {
    const union = msg.kind === 'named' ? interfaces.ownUnion(msg.type) : undefined;
    const byConstructor = union?.constructors.map(({ name, args }) => [
      name,
      digest(interfaces, [...args, ...innerTypesOf(msg)]).slice(0, 8),
    ]);
    const constructors = byConstructor && Object.fromEntries(byConstructor);
    const digests = { model: digest(interfaces, [model]), msg: digest(interfaces, [msg]), constructors };
    if (interfaces.complete) return digests;
  }
  // main is not exposed, or the files are of an unknown compiler: any change to any type counts.
  const anyType = hash(interfaces.job.graph.files.map(typeDeclarationsOf).join());
  return { model: anyType, msg: anyType };
}

export const TYPE_DIGESTS: Inspector<Record<ModuleName, TypeDigests>> = {
  name: 'type digests',
  inspect(job: Job) {
    const interfaces = new Interfaces(job);
    const mains = job.graph.files.filter((file) => job.entries.includes(file.path));
    return Object.fromEntries(
      mains.map((file) => [headerOf(file).name, digestsOf(interfaces, headerOf(file).name)]),
    );
  },
};
