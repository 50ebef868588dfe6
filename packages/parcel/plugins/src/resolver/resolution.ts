import { dirname, join, resolve } from 'node:path';
import type NodeResolver from '@parcel/node-resolver-core';
import type {
  Dependency,
  FileCreateInvalidation,
  PluginLogger,
  PluginOptions,
  ResolveResult,
  SourceLocation,
} from '@parcel/types';
import type { FilePath, Findings, Place, Problem, Watch } from '@elm-parcel/workspace';
import { encodeProblems } from '../bundler/asset-query';
import { watchInputs } from '../watching/input-log';
import { fileOfSpecifier, OTHER_DRIVE_SCHEME } from '../bundler/specifiers';
import { variableOfThisRun } from '../workarounds/rerun-at-start';
import { warnOnce } from './warnings';

/** The resolving of one import, with everything that its result depends on. */
export class Resolution {
  #watch: Watch | undefined;
  readonly #changed: FilePath[] = [];
  readonly #created: FileCreateInvalidation[] = [];

  constructor(
    readonly dependency: Dependency,
    readonly options: PluginOptions,
    readonly logger: PluginLogger,
    readonly nodeResolver: () => NodeResolver,
  ) {}

  /** The importing file. An entry counts as imported from the root. */
  get importer(): FilePath {
    return this.dependency.resolveFrom ?? join(this.options.projectRoot, 'index');
  }

  placeOf(loc: SourceLocation | null | undefined): Place | undefined {
    return loc
      ? {
          file: resolve(this.options.projectRoot, loc.filePath),
          range: { start: loc.start, end: { ...loc.end, column: loc.end.column - 1 } },
        }
      : undefined;
  }

  /** As Parcel's default resolver would. */
  async resolve(filename: string, parent: FilePath | null | undefined): Promise<ResolveResult | undefined> {
    if (filename.startsWith(OTHER_DRIVE_SCHEME))
      return { filePath: fileOfSpecifier(this.importer, filename) };
    const { specifierType, env, sourcePath, packageConditions } = this.dependency;
    const result = await this.nodeResolver().resolve({
      filename,
      parent,
      specifierType,
      env,
      sourcePath,
      packageConditions,
    });
    this.#changed.push(...(result?.invalidateOnFileChange ?? []));
    this.#created.push(...(result?.invalidateOnFileCreate ?? []));
    return result ?? undefined;
  }

  /** Takes what came with the workspace's answer. */
  take({ warnings, watch }: Findings): void {
    for (const warning of warnings) warnOnce(this.logger, this.options, warning);
    this.#watch = watch;
  }

  succeed(result: ResolveResult): ResolveResult {
    const { dependency, logger, options } = this;
    if (!this.#watch) return result;
    const { changed, created, runsAtEachStart } = watchInputs(logger, options, dependency.id, this.#watch);
    const variables = [...this.#watch.variables];
    if (runsAtEachStart) variables.push(variableOfThisRun(options));
    return {
      ...result,
      invalidateOnFileChange: [...this.#changed, ...changed],
      invalidateOnFileCreate: [...this.#created, ...created],
      invalidateOnEnvChange: variables,
    };
  }

  /**
   * Resolves to an asset whose transform reports the problems. Returned diagnostics would let the next
   * resolver succeed, and thrown ones would lose what must be watched.
   */
  fail(problems: Problem[]): ResolveResult {
    const filePath = join(dirname(this.importer), 'elm-problems.js');
    const query = encodeProblems(filePath, problems);
    return this.succeed({ filePath, code: '', pipeline: 'elm-internal', query });
  }
}
