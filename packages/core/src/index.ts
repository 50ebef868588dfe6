export * from './files/inputs';
export * from './names';
export * from './options/options';
export * from './problem';
