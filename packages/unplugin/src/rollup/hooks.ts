// The hooks that Vite, Rollup and Rolldown share.
import { readFileSync } from 'node:fs';
import type { Rolldown } from 'vite';
import {
  describeProblems,
  ElmError,
  REQUEST,
  WITHOUT_SIDE_EFFECTS,
  type ElmModules,
  type LoadHelp,
  type Module,
  type Request,
} from '@elm-parcel/modules';

export type PluginContext = Rolldown.PluginContext;

/** Marks our own questions to the bundler's resolver, so that we do not answer them. */
const OWN_QUESTION = { skipSelf: true, custom: { elm: true } };

export function ask(
  context: PluginContext,
  specifier: string,
  importer: string,
): ReturnType<PluginContext['resolve']> {
  return context.resolve(specifier, importer, OWN_QUESTION);
}

function withoutQuery(id: string): string {
  return id.replace(/\?.*/, '');
}

export function helpFrom(context: PluginContext): LoadHelp {
  return {
    async findFile(specifier, from) {
      const found = await ask(context, specifier, from);
      return found && !found.external ? withoutQuery(found.id) : undefined;
    },
    onProgress: (message) => context.info(message),
    emitScript({ id, name }) {
      const reference = context.emitFile({ type: 'chunk', id, name, preserveSignature: false });
      return `import.meta.ROLLUP_FILE_URL_${reference}`;
    },
  };
}

export async function findRequest(
  context: PluginContext,
  modules: ElmModules,
  specifier: string,
  importer: string | undefined,
  { custom }: Pick<Rolldown.ResolveIdExtraOptions, 'custom'>,
): Promise<Request | undefined> {
  if (custom?.elm) return undefined;
  // An entry has no importer, and a virtual module no folder.
  const from = importer && !importer.startsWith('\0') ? withoutQuery(importer) : undefined;
  return modules.resolve(specifier, from ?? `${modules.settings.folder}/index.js`, helpFrom(context));
}

export function resolvedAs(id: string): Rolldown.PartialResolvedId {
  return { id, moduleSideEffects: WITHOUT_SIDE_EFFECTS.test(id) ? false : null };
}

/** Reports what came with a module, and gives its code. */
export function toLoaded(context: PluginContext, module: Module): Rolldown.SourceDescription {
  for (const warning of module.warnings) context.warn(describeProblems([warning]));
  if (module.problems.length > 0) throw new ElmError(module.problems);
  return { code: module.code, map: module.map ?? { mappings: '' } };
}

/** What one build or one watcher has to remember. */
export class Build {
  /** The source of each file that generators want in the output folder. */
  readonly #copies = new Map<string, string>();

  constructor(readonly modules: ElmModules) {}

  start(context: PluginContext): void {
    this.#copies.clear();
    this.modules.startBuild({ isWatching: context.meta.watchMode });
  }

  close(): void {
    this.modules.close();
  }

  async load(context: PluginContext, request: Request): Promise<Rolldown.SourceDescription> {
    const module = await this.modules.load(request, helpFrom(context));
    for (const file of module.watchFiles) context.addWatchFile(file);
    for (const { from, to } of module.copies) this.#copies.set(to, from);
    return toLoaded(context, module);
  }

  finishOutput(
    context: Pick<PluginContext, 'emitFile' | 'warn'>,
    format: string,
    bundle: Rolldown.OutputBundle,
  ): void {
    for (const file of Object.values(bundle)) if (file.type === 'chunk') checkScript(file, format);
    for (const [fileName, from] of this.#copies) {
      if (fileName in bundle)
        context.warn(`${from} is not copied, since the build writes ${fileName} itself.`);
      else context.emitFile({ type: 'asset', fileName, source: readFileSync(from) });
    }
  }
}

/** Why these outputs cannot hold lazy scripts. Nothing if they can. */
export function whyNoScriptsIn(outputs: Rolldown.OutputOptions[]): string | undefined {
  const splits = outputs.every(
    ({ format = 'es', file, inlineDynamicImports, codeSplitting }) =>
      /^(es|esm|module)$/.test(format) && !file && !inlineDynamicImports && codeSplitting !== false,
  );
  return splits ? undefined : 'its output is not a folder of ES modules';
}

/** The page loads a lazy chunk as a classic script, which cannot import. */
function checkScript({ facadeModuleId, imports, exports, name }: Rolldown.OutputChunk, format: string): void {
  const isScript = REQUEST.exec(facadeModuleId ?? '')?.[3]?.startsWith('script');
  if (!isScript || (format === 'es' && imports.length + exports.length === 0)) return;
  throw new ElmError([
    {
      tag: 'lazy',
      message: `The lazy Elm code of ${name} must be a script of its own, but the output options make a module of it.`,
      hints: ['Use the format "es", and leave ids with ".elm?" out of your own chunks. Or set "lazy" to [].'],
    },
  ]);
}
