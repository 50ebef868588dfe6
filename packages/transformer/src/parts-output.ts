import { dirname, resolve } from 'node:path';
import type { DependencyOptions } from '@parcel/types';
import {
  cutIntoParts,
  hash,
  linksOf,
  literal,
  packagePrefix,
  printElmExports,
  printElmObject,
  relativeSpecifier,
  signatureOf,
  type Built,
  type Definition,
  type Part,
  type SourceLocator,
} from '@elm-parcel/core';
import { KERNEL_NAMES } from '@elm-parcel/page';
import type { Context } from './context';
import { becomeJavaScript, type Output } from './output';
import { asReady } from './ready-assets';

// What each asset printed last time, by digest, so that a part that stays the same is not printed again.
const printedBefore = new Map<string, Map<string, string>>();

/**
 * Parcel sends every asset that a transform returns, changed or not. So each part is a dependency instead,
 * named after its content, which it carries to the resolver.
 */
function partDependencies({ asset }: Context, { job }: Built, parts: Part[]): DependencyOptions[] {
  const before = printedBefore.get(asset.id);
  const now = new Map<string, string>();
  printedBefore.set(asset.id, now);
  return parts.map((part) => {
    const content = before?.get(part.digest) ?? JSON.stringify(part.print());
    now.set(part.digest, content);
    // Only the runtime is shared between imports. A page is never sent a part that another page has already.
    const owner = part.module === undefined ? job.entries.join() : asset.query.toString();
    const file = `${part.module === undefined ? job.entries[0] : asset.filePath}.${hash(owner).slice(0, 8)}.js`;
    return {
      specifier: `${part.module ?? 'runtime'}.elm?part=${part.digest}`,
      specifierType: 'commonjs',
      meta: { elmPartFile: file, elmPartContent: content },
    };
  });
}

/** Imports each inlined file by its URL too, from which the hot-reload runtime gets it after a change. */
function inlineFiles(
  { asset, host }: Context,
  files: Definition[],
): { imports: string[]; described: string } {
  const inline = files.flatMap(({ names: [name], shape }) => {
    const [, as, path = '', query] =
      (shape.kind === 'import' && /^(data-url|bundle-text):([^?]*)(.*)/.exec(shape.specifier)) || [];
    const version =
      as && host.inputs.peek(resolve(dirname(asset.filePath), decodeURIComponent(path)))?.mtimeMs;
    return as ? [{ name, as, version, specifier: `url:${path}${query}` }] : [];
  });
  return {
    imports: inline.map(({ name, specifier }) => `import ${name}$url from ${literal(specifier)};`),
    described: `{ ${inline.map(({ name, as, version }) => `${name}: { as: "${as}", url: ${name}$url, version: ${version} }`)} }`,
  };
}

/** An entry that hands the program's parts to the hot-reload runtime, and takes each of its own updates. */
export function hotOutput(context: Context, built: Built, locator: SourceLocator | undefined): Output {
  const { asset, host } = context;
  const { program, job, typeDigests } = built;
  const links = linksOf(program);
  const mains = built.mains.map((main) => ({ ...main, reached: links.reachedFromNames([main.init]) }));
  const wanted = new Set(mains.flatMap(({ reached }) => [...reached]));
  const parts = cutIntoParts(program, wanted, {
    packagePrefix: packagePrefix(job.project.packageName),
    hooked: KERNEL_NAMES,
    locator,
  });

  const dependencies = partDependencies(context, built, parts);
  const list = asReady({
    type: 'js',
    uniqueKey: `elm-parts-${asset.id}`,
    content: `module.exports = [${dependencies.map(({ specifier }) => `require(${literal(specifier)})`).join(',\n')}];`,
    dependencies,
  });

  const files = program.definitions.filter((each) => each.shape.kind === 'import' && wanted.has(each));
  const inline = inlineFiles(context, files);
  const described = mains.map((main) => ({
    name: main.module,
    init: main.init,
    signature: signatureOf(program, main, main.reached, typeDigests?.[main.module] ?? { model: '', msg: '' }),
  }));
  const code = [
    `import { load } from ${literal(relativeSpecifier(asset.filePath, require.resolve('@elm-parcel/page')))};`,
    `import parts from ${literal(list.uniqueKey)};`,
    ...files.map((file) => file.code),
    ...inline.imports,
    'if (module.hot) module.hot.accept();',
    `var inits = load({ id: ${literal(asset.id)}, parts, files: { ${files.flatMap(({ names }) => names)} }, inlineFiles: ${inline.described}, mains: ${literal(described)} });`,
    printElmExports(printElmObject(mains.map(({ module }, index) => ({ module, init: `inits[${index}]` })))),
  ];
  asset.meta.elmHot = true;
  return [becomeJavaScript(asset, { code: code.join('\n') }, host.root), list];
}
