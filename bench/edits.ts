// The kinds of edit that are measured. Each makes the page show a text that it did not show before.
import type { Page } from 'playwright-core';
import type { Folder } from '../test/support/folder';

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
  'Body in a leaf': () => formEdit(0),
  'Body in another leaf each time': (round: number) => formEdit(round + 1),
  'Interface of a leaf': (round: number): Edit => ({
    ...formEdit(0),
    change: (source, text) =>
      `${formEdit(0).change(source, text).replace('exposing (', `exposing (extra${round}, `)}\n\nextra${round} = 1\n`,
  }),
  'Module that holds main': (): Edit => ({
    file: 'src/App0.elm',
    change: (source, text) => source.replace(/h1 \[\] \[ Html\.text "[^"]*"/, `h1 [] [ Html.text "${text}"`),
    selector: 'h1',
  }),
  'Module that all import': (): Edit => ({
    file: 'src/Ui.elm',
    change: (source, text) => source.replace(/caption \+\+ "[^"]*"/, `caption ++ "${text}"`),
    selector: '.form-0',
  }),
} satisfies Record<string, (round: number) => Edit>;

let editsMade = 0;

/** Milliseconds from saving the file until the page holds the new text. */
export async function timeEdit(lab: Folder, page: Page, { file, change, selector }: Edit): Promise<number> {
  const text = `edit ${editsMade++}!`;
  await page.evaluate(`window.shown = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('${selector}')?.textContent.includes('${text}')) return;
      observer.disconnect();
      resolve(Date.now());
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  }), null`);
  const source = change(lab.read(file), text);
  const start = Date.now();
  lab.write({ [file]: source });
  return (await page.evaluate<number>('shown')) - start;
}
