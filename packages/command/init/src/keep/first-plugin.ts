// For a bundler that has no plugin for Elm yet.
import { join } from 'node:path';
import { Outline } from '../files/outline';
import { UNPLUGIN, type OtherBundler } from '../survey/bundlers';
import type { Survey } from '../survey/survey';
import { addImport, chooseName, importStatement } from './configs/add-import';
import { addPlugin, findReplacedPlugins } from './configs/add-plugin';
import { configOf, type Config } from './configs/configs';
import { findExportedObjects } from './configs/exported';

const NEW_VITE_CONFIG = `import elm from '${UNPLUGIN}/vite';\n\nexport default { plugins: [elm()] };\n`;

/** Another plugin, such as vite-plugin-elm-watch, or a rule for Elm files. */
function handlesElm({ specifiers, words }: Outline): boolean {
  return (
    [...specifiers.values()].some((name) => /\belm\b/i.test(name)) ||
    words.some(({ kind, text }) => kind === 'regexp' && /\belm\b(?!-stuff)/.test(text))
  );
}

function withPlugin({ file, outline }: Config, name: string, entry: string): string | undefined {
  const objects = findReplacedPlugins(outline) === undefined ? findExportedObjects(outline) : undefined;
  let text: string | undefined = objects && file.text;
  // From the end, so that the other indexes hold.
  for (const object of objects?.toSorted((a, b) => b - a) ?? [])
    text &&= addPlugin(new Outline(text), object, `${name}()`);
  return text && addImport(text, file.path, name, entry);
}

function addTo({ draft }: Survey, config: Config, entry: string): boolean {
  const { file, outline } = config;
  const name = chooseName(outline);
  const hasOther = handlesElm(outline);
  const text = hasOther ? undefined : withPlugin(config, name, entry);
  if (text !== undefined) {
    draft.write(file.path, text, `add the plugin of ${entry}`);
    return true;
  }
  const why = hasOther
    ? 'something else may handle Elm here, so this file was not changed. Remove that.'
    : 'its plugins are computed, so this file was not changed.';
  const statement = importStatement(outline, file.path, name, entry);
  draft.addToDo(
    `${draft.show(file.path)}: ${why} Put \`${statement}\` at its top, and \`${name}()\` in "plugins".`,
  );
  return false;
}

/** Tells whether that was possible. */
export function addFirstPlugin(survey: Survey, { title, command, configs }: OtherBundler): boolean {
  const { draft } = survey;
  const entry = `${UNPLUGIN}/${command}`;
  if (configs.length > 0) return configs.map((file) => addTo(survey, configOf(file), entry)).every(Boolean);
  // Vite looks for its config beside the page.
  const atRoot = draft.inputs.list(draft.root).filter((name) => /^(index\.html$|vite\.config\.)/.test(name));
  if (command === 'vite' && atRoot.join() === 'index.html') {
    draft.write(join(draft.root, 'vite.config.mjs'), NEW_VITE_CONFIG, `a config with the plugin of ${entry}`);
    return true;
  }
  draft.addToDo(
    `In ${title}'s config, put \`import elm from '${entry}';\` at the top, and \`elm()\` in "plugins".`,
  );
  return false;
}
