// All that an adapter may use, if its bundler resolves specifiers to ids and loads those as ES modules.
export { ElmModules } from './elm-modules';
export type { HotApi, Settings } from './context';
export { isStylesheet } from './files';
export { describeProblems, ElmError, type LazyScript, type LoadHelp, type Module } from './module';
export { Poller } from './poller';
export { pathOf, REQUEST, WITHOUT_SIDE_EFFECTS, type Request } from './requests';
export {
  getOrAdd,
  hash,
  isInside,
  MAY_CONCERN_ELM,
  textOfLine,
  type FilePath,
  type Problem,
} from '@elm-parcel/workspace';
