import { getOrAdd } from '../base';
import { literal, type Main } from '../program';

interface Branch {
  init?: string;
  children: Map<string, Branch>;
}

function printBranch({ init, children }: Branch): string {
  const properties = [...children].map(([name, child]) => `${literal(name)}: ${printBranch(child)}`);
  return `{ ${[...(init ? [`init: ${init}`] : []), ...properties].join(', ')} }`;
}

/** `{ "Page": { "Home": { init: … } } }` */
export function printElmObject(mains: Pick<Main, 'module' | 'init'>[]): string {
  const root: Branch = { children: new Map() };
  for (const { module, init } of mains) {
    let branch = root;
    for (const name of module.split('.'))
      branch = getOrAdd(branch.children, name, (): Branch => ({ children: new Map() }));
    branch.init = init;
  }
  return printBranch(root);
}

/** The default export serves `import App from './Main.elm'` followed by `App.Elm`. */
export function printElmExports(elmObject: string): string {
  return `export var Elm = ${elmObject};\nexport default { Elm: Elm };`;
}
