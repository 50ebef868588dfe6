// Some values of the kernel cannot be compared by their fields. So each is marked with the call that made it.
import { curry, type Curried } from './kernel';

/** The functions of elm/* and elm-explorations/* that make such values. */
export const MAKERS = [
  // The kernel writes into these as it uses them: how to cancel a task, and what a view drew.
  '_Scheduler_binding',
  '_VirtualDom_thunk',
  '_WebGL_toHtml',
  // These tasks and commands keep what they are to do in a closure.
  '_Benchmark_sample',
  '_Browser_call',
  '_Browser_getElement',
  '_Browser_getViewportOf',
  '_Browser_go',
  '_Browser_load',
  '_Browser_pushUrl',
  '_Browser_reload',
  '_Browser_replaceUrl',
  '_Browser_setViewport',
  '_Browser_setViewportOf',
  '_Browser_withWindow',
  '_Bytes_getHostEndianness',
  '_File_download',
  '_File_downloadUrl',
  '_File_toBytes',
  '_File_toString',
  '_File_toUrl',
  '_File_uploadOne',
  '_File_uploadOneOrMore',
  '_Http_toTask',
  '_Process_sleep',
  '_Scheduler_spawn',
  '_Texture_load',
  '_Time_getZoneName',
  '_Time_here',
  '_Time_now',
  // A Blob and a FormData have no fields.
  '_Http_bytesToBlob',
  '_Http_multipart',
  '_Http_toFormData',
] as const;

/** Neither `==`, nor `Debug.toString`, nor the debugger sees a symbol. */
const CALL = Symbol('made by');

interface Made {
  [CALL]?: [maker: string, ...args: unknown[]];
}

/** Where one maker calls another, the outer one's mark stays. */
export function marking(name: string, maker: Curried): Curried {
  const make = (maker.f ?? maker) as (...args: unknown[]) => Made;
  const makeAndMark = (...args: unknown[]): Made => {
    const made = make(...args);
    made[CALL] = [name, ...args];
    return made;
  };
  return maker.a ? curry(maker.a, makeAndMark) : makeAndMark;
}

/** The maker's name, and its arguments. */
export function callThatMade(value: object): unknown[] | undefined {
  return (value as Made)[CALL];
}
