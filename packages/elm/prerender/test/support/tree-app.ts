// Tree.elm, which shows any view that a test describes.
import { readFileSync } from 'node:fs';
import { Folder } from '../../../../../test/support/folder';
import { installViewPackages } from '../../../../../test/support/views/packages';
import { script } from './site';

export type Fact = [kind: string, name: string, value: unknown];

export type Tree =
  | string
  | { tag: string; facts: Fact[]; children: Tree[] }
  | { tag: string; facts: Fact[]; isKeyed: true; children: { key: string; node: Tree }[] }
  | { map: string; node: Tree }
  | { lazy: Tree }
  | { markdown: string }
  | { canvas: true };

/** An element. A list among its contents is a fact. */
export function h(tag: string, ...contents: (Tree | Fact)[]): Tree {
  const facts = contents.filter((each): each is Fact => Array.isArray(each));
  return { tag, facts, children: contents.filter((each): each is Tree => !Array.isArray(each)) };
}

export const id = (name: string): Fact => ['property', 'id', name];

export const TREE = ['src/Tree.elm'];

export function treeApp(): Folder {
  const app = new Folder().write({ [TREE[0]]: readFileSync(new URL('Tree.elm', import.meta.url)) });
  installViewPackages(app);
  return app;
}

/** In a browser the app waits for `start`, so that a test can be the visitor who comes before the script. */
export const STARTER = `
  window.said = [];
  window.start = (flags = JSON.parse(document.getElementById('elm-flags').textContent)) => {
    window.ports = Elm.Tree.init({ node: document.getElementById('app'), flags }).ports;
    ports.say.subscribe((text) => said.push(text));
  };
  if (window.parcelElmPrerendering) start();`;

export const TREE_SCRIPT = script(STARTER);
