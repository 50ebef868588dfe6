export { changeToolsCaches, type CacheChange } from './tools-caches';
export { updateToolsHome, type ToolsHome } from './tools-home';
