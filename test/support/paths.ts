export { CACHE, ROOT } from '../../scripts/paths.mjs';
