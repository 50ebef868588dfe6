import type { Files } from './folder';

/** A main that draws the Elm expression `text`. */
export function staticMain(name: string, text = `"${name}"`, imports = ''): string {
  return `module ${name} exposing (main)\n\nimport Html\n${imports}\n\nmain =\n    Html.text (${text})\n`;
}

/** A main for Node that sends the Elm expression `text` through a port of its own. */
export function workerMain(name: string, text = `"${name}"`, imports = ''): string {
  const port = `say${name.replaceAll('.', '')}`;
  return `port module ${name} exposing (main)
${imports}

port ${port} : String -> Cmd msg

main : Program () () ()
main =
    Platform.worker
        { init = \\_ -> ( (), ${port} (${text}) )
        , update = \\_ _ -> ( (), Cmd.none )
        , subscriptions = \\_ -> Sub.none
        }
`;
}

export function constant(module: string, text: string): string {
  return `module ${module} exposing (value)\n\nvalue =\n    "${text}"\n`;
}

export function page(script = './index.js', body = '<div id="app"></div>'): string {
  return `<!doctype html><html><head><meta charset="utf-8"><link rel="icon" href="data:,"></head><body>${body}<script type="module" src="${script}"></script></body></html>`;
}

/** JavaScript that defines `start(Elm)`, which starts every worker main in it and prints what they say. */
export const START = `function start(tree) {
  for (const [name, branch] of Object.entries(tree)) {
    if (name !== 'init') start(branch);
    else for (const port of Object.values(branch().ports)) port.subscribe(console.log);
  }
}\n`;

/** An entry for Node that starts the mains of each import. */
export function nodeEntry(...specifiers: string[]): Files {
  const lines = specifiers.map(
    (each, index) => `import { Elm as Elm${index} } from ${JSON.stringify(each)};\nstart(Elm${index});`,
  );
  return { 'src/index.js': `${START}${lines.join('\n')}\n` };
}
