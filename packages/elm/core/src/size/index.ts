// What a production build ships, and why. No build loads this folder.
export { measure, type SizeRequest, type SizeSettings } from './measure';
export type { Minified, Minify } from './minified';
export type * from './report';
