import type { Missing } from './guard';
import { loadedCopiesOf } from './loaded-files';

type Method<Instance> = (this: Instance, ...args: unknown[]) => unknown;

interface MethodOfParcel {
  /** Its path in node_modules. */
  file: string;
  className: string;
  /** The name under which the file exports the class, if that is another. */
  exportedAs?: string;
  method: string;
}

/** Gives a function that wraps the method in each loaded copy of its class, once however often it is called. */
export function methodPatcher<Instance>(
  { file, className, exportedAs = className, method }: MethodOfParcel,
  wrap: (original: Method<Instance>) => Method<Instance>,
): () => Missing {
  const patched = new WeakSet<object>();
  return () => {
    const loaded = loadedCopiesOf(file);
    if (loaded.length === 0) return file;
    for (const { exports } of loaded) {
      const prototype: Record<string, Method<Instance>> | undefined = exports[exportedAs]?.prototype;
      const original = prototype?.[method];
      if (!prototype || typeof original !== 'function') return `the method ${className}.${method}`;
      if (patched.has(prototype)) continue;
      patched.add(prototype);
      prototype[method] = wrap(original);
    }
    return undefined;
  };
}
