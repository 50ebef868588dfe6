import { viteDriver } from './vite';

export const driver = viteDriver('7.3.8');
