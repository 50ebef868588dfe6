// Puts kernel.js into the compiler's output.
import { readFileSync } from 'node:fs';

const KERNEL = readFileSync(new URL('kernel.js', import.meta.url), 'utf8');

export default function withStandIn(code) {
  const renamed = code.replace(/^function _(?:VirtualDom|Browser)_(\w+)\(/gm, (start, name) =>
    KERNEL.includes(start) ? `function _Elms_${name}(` : start,
  );
  return renamed.replace(/^var _VirtualDom_init = /m, (start) => KERNEL + start);
}
