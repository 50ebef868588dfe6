export { updateFramework } from './frameworks/update';
export { applyPlan, checkPlan, generateModules, planForRoot } from './plan';
