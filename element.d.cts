import type * as all from './element.js' with { 'resolution-mode': 'import' };
declare const element: typeof all;
export = element;
