// Packages from folders. Only a project with the "packages" option loads this, through late.ts.
export { runPatched } from './prepare';
export { withLocalPackages } from './patch';
export { explainBrokenPackage } from './faults/explain-package';
