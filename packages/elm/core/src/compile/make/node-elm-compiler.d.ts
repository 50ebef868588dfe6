declare module 'node-elm-compiler' {
  import type { EventEmitter } from 'node:events';

  export function compile(
    sources: string[],
    options: {
      output: string;
      report: 'json';
      debug: boolean;
      optimize: boolean;
      spawn(command: string, args: string[]): EventEmitter;
    },
  ): EventEmitter;
}
