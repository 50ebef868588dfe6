export { prerenderSite, type Site } from './site';
