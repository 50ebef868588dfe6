export { applyPlan, generateModules, planForRoot } from './plan';
