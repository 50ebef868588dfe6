/** Under Plug'n'Play, Yarn has every Node process load a file that the install is about to delete. */
export function withoutPlugAndPlay(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const loader = /\s*--(require|experimental-loader) ("[^"]*\.pnp\.[^"]*"|\S*\.pnp\.\S*)/g;
  return env.NODE_OPTIONS ? { ...env, NODE_OPTIONS: env.NODE_OPTIONS.replace(loader, '') } : env;
}
