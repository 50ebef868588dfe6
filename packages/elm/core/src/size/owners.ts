import type { Project } from '../source';
import { originOf, packagePrefix, type Definition, type Origin } from '../program';
import type { Owner } from './report';

/** The kernel modules that are not elm/core's. Only these two authors may publish kernel code. */
const KERNEL_PACKAGES: Record<string, string | undefined> = {
  Benchmark: 'elm-explorations/benchmark',
  Browser: 'elm/browser',
  Bytes: 'elm/bytes',
  Debugger: 'elm/browser',
  File: 'elm/file',
  HtmlAsJson: 'elm-explorations/test',
  Http: 'elm/http',
  Json: 'elm/json',
  Markdown: 'elm-explorations/markdown',
  MJS: 'elm-explorations/linear-algebra',
  Parser: 'elm/parser',
  Regex: 'elm/regex',
  Test: 'elm-explorations/test',
  Texture: 'elm-explorations/webgl',
  Time: 'elm/time',
  Url: 'elm/url',
  VirtualDom: 'elm/virtual-dom',
  WebGL: 'elm-explorations/webgl',
};
const CORE_KERNEL = /^(Basics|Bitwise|Char|Debug|JsArray|List|Platform|Process|Scheduler|String|Utils)$/;

export const OURS = 'parcel-elm';

/** For what stands between the definitions, such as the exports. */
export const WRAPPER: Owner = { package: OURS, module: 'Helpers', value: 'wrapper' };

export function keyOf(owner: Owner): string {
  return `${owner.package ?? ''} ${owner.module} ${owner.value}`;
}

/** The optimizer calls the plain function of `name` by `name$`, and its adapters by `name$1` and so on. */
export function compilersNameOf({ names, assigns }: Definition): string {
  const name = (names[0] ?? assigns[0] ?? '').replace(/(.)\$\d*$/, '$1');
  // A replacement has these two beside it, but an Elm value can have their names too.
  return originOf(name) ? name : name.replace(/\$(original|help)$/, '');
}

function ownerOfKernel(name: string): Owner | undefined {
  if (/^[FA]\d?$/.test(name)) return { package: 'elm/core', module: 'Elm.Kernel.Utils', value: name };
  const [, home = '', value = ''] = /^_([A-Z][A-Za-z]*)_(.+)/.exec(name) ?? [];
  const owner = CORE_KERNEL.test(home) ? 'elm/core' : KERNEL_PACKAGES[home];
  return owner ? { package: owner, module: `Elm.Kernel.${home}`, value } : undefined;
}

/** Tells whose code a definition is, before or after our passes. */
export class Owners {
  readonly #ownPrefix: string;
  readonly #packages: Map<string, string>;

  constructor({ packageName, dependencies }: Project) {
    this.#ownPrefix = packagePrefix(packageName);
    this.#packages = new Map([...dependencies.keys()].map((name) => [packagePrefix(name), name]));
  }

  of(definition: Definition): Owner {
    const name = compilersNameOf(definition);
    // A replacement has no origin, but it has the name of what it replaces.
    const origin = definition.origin ?? originOf(name);
    if (origin) return this.#ofOrigin(origin);
    // A statement that declares nothing, such as one that registers an effect manager, goes with what it mentions.
    const subjects = name ? [name] : definition.references.toReversed();
    for (const subject of subjects) {
      const mentioned = originOf(subject);
      const owner = mentioned ? this.#ofOrigin(mentioned) : ownerOfKernel(subject);
      if (owner) return owner;
    }
    const isLoader = /^_Lazy_|^\$(chunk|urlOfChunk)/.test(name);
    return { package: OURS, module: isLoader ? 'Loader' : 'Helpers', value: name || WRAPPER.value };
  }

  #ofOrigin({ packagePrefix: prefix, module, name: value }: Origin): Owner {
    if (prefix === this.#ownPrefix) return { module, value };
    // A package's elm.json does not list what its dependencies depend on.
    const guessed = prefix.slice(1).replace('$', '/').replaceAll('_', '-');
    return { package: this.#packages.get(prefix) ?? guessed, module, value };
  }
}
