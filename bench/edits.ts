// The kinds of edit that are measured. Each makes the page show a text that it did not show before.
import type { Page } from 'playwright-core';
import type { Files, Folder } from '../test/support/folder';
import { timeSave, type Save } from './edit-to-screen';

export interface Edit {
  file: string;
  change(source: string, text: string): string;
  /** They are written before `file`. */
  newFiles?(text: string): Files;
  /** Where the text appears. */
  selector: string;
}

const withCaption = (source: string, expression: string) =>
  source.replace(/Ui\.counter .* state\.presses/, `Ui.counter ${expression} state.presses`);

/** Gives a form's button a new caption, along with another change if one is given. */
const formEdit = (id: number, change = (source: string) => source): Edit => ({
  file: `src/Features/Form${id}.elm`,
  change: (source, text) => withCaption(change(source), `"${text}"`),
  selector: `.form-${id}`,
});

const addValue = (name: string) => (source: string) =>
  `${source.replace('exposing (', `exposing (${name}, `)}\n\n${name} = 1\n`;

const addField = (name: string) => (source: string) =>
  source
    .replace('State =\n    { ', `$&${name} : Bool, `)
    .replace('empty =\n    { ', `$&${name} = False, `)
    .replace('Decode.map6 (State ', '$&False ');

const addMessage = (name: string) => (source: string) =>
  source
    .replace('    = Pressed\n', `$&    | ${name}\n`)
    .replace('case event of\n', `$&        ${name} ->\n            { state | presses = 0 }\n\n`);

const newModuleEdit = (name: string): Edit => ({
  ...formEdit(0),
  newFiles: (text) => ({
    [`src/${name}.elm`]: `module ${name} exposing (caption)\n\n\ncaption : String\ncaption =\n    "${text}"\n`,
  }),
  change: (source) => withCaption(source.replace('import Ui\n', `$&import ${name}\n`), `${name}.caption`),
});

/** `round` counts the edits of that kind. */
export const EDITS = {
  'A new body in a leaf': () => formEdit(0),
  'A new body in another leaf each time': (round: number) => formEdit(round + 1),
  'A leaf exposes a new value': (round: number) => formEdit(0, addValue(`extra${round}`)),
  "A new field in a leaf's model": (round: number) => formEdit(0, addField(`flag${round}`)),
  'A new message in a leaf': (round: number) => formEdit(0, addMessage(`Reset${round}`)),
  'A new module, imported by a leaf': (round: number) => newModuleEdit(`Captions${round}`),
  'A new body in the module that holds main': (): Edit => ({
    file: 'src/App0.elm',
    change: (source, text) => source.replace(/h1 \[\] \[ Html\.text "[^"]*"/, `h1 [] [ Html.text "${text}"`),
    selector: 'h1',
  }),
  'A new body in a module that all import': (): Edit => ({
    file: 'src/Ui.elm',
    change: (source, text) => source.replace(/caption \+\+ "[^"]*"/, `caption ++ "${text}"`),
    selector: '.form-0',
  }),
} satisfies Record<string, (round: number) => Edit>;

export type Kind = keyof typeof EDITS;

let editsMade = 0;

export function toSave(lab: Folder, { file, change, newFiles, selector }: Edit): Save {
  const text = `edit ${editsMade++}!`;
  return { files: { ...newFiles?.(text), [file]: change(lab.read(file), text) }, text, selector };
}

/** Milliseconds from the save until the page holds the new text. */
export async function timeEdit(lab: Folder, page: Page, edit: Edit): Promise<number> {
  return (await timeSave(lab, page, toSave(lab, edit))).ms;
}
