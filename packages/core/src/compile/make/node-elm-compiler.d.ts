declare module 'node-elm-compiler' {
  import type { ChildProcess } from 'node:child_process';

  export function compile(
    sources: string[],
    options: {
      pathToElm: string;
      output: string;
      report: 'json';
      debug: boolean;
      optimize: boolean;
      spawn(command: string, args: string[]): ChildProcess;
    },
  ): ChildProcess;
}
