// The kinds of edit that are measured. Each makes the page show a text that it did not show before.
import type { Page } from 'playwright-core';
import type { Folder } from '../test/support/folder';
import { timeSave, type Save } from './edit-to-screen';

export interface Edit {
  file: string;
  change(source: string, text: string): string;
  /** Where the text appears. */
  selector: string;
}

const formEdit = (id: number): Edit => ({
  file: `src/Features/Form${id}.elm`,
  change: (source, text) => source.replace(/Ui\.counter "[^"]*"/, `Ui.counter "${text}"`),
  selector: `.form-${id}`,
});

/** `round` counts the edits of that kind. */
export const EDITS = {
  'A new body in a leaf': () => formEdit(0),
  'A new body in another leaf each time': (round: number) => formEdit(round + 1),
  'A leaf exposes a new value': (round: number): Edit => ({
    ...formEdit(0),
    change: (source, text) =>
      `${formEdit(0).change(source, text).replace('exposing (', `exposing (extra${round}, `)}\n\nextra${round} = 1\n`,
  }),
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

let editsMade = 0;

export function toSave(lab: Folder, { file, change, selector }: Edit): Save {
  const text = `edit ${editsMade++}!`;
  return { files: { [file]: change(lab.read(file), text) }, text, selector };
}

/** Milliseconds from the save until the page holds the new text. */
export async function timeEdit(lab: Folder, page: Page, edit: Edit): Promise<number> {
  return (await timeSave(lab, page, toSave(lab, edit))).ms;
}
