// Runs the real compiler by itself. On a cold cache its threads sometimes clash, which no test is about.
const { spawnSync } = require('node:child_process');
const { readdirSync, rmSync } = require('node:fs');
const { join } = require('node:path');
const { TIME_LIMIT } = require('./time-limit.cjs');

const MOST_ATTEMPTS = 5;

function clearCompilerCaches(folder) {
  const stuff = join(folder, 'elm-stuff');
  for (const name of readdirSync(stuff).filter((each) => each.startsWith('0.19.')))
    rmSync(join(stuff, name), { recursive: true });
}

/** `project` has the folder to run in, and the variables to add. */
function tryMake(compiler, project, args) {
  const options = {
    cwd: project.root,
    env: { ...process.env, ...project.env },
    maxBuffer: Infinity,
    ...TIME_LIMIT,
  };
  for (let attempt = 1; ; attempt++) {
    const { status, stdout, stderr, error } = spawnSync(compiler, ['make', ...args], options);
    if (error) throw error;
    if (attempt === MOST_ATTEMPTS || !stderr.includes('resource busy (file is locked)'))
      return { status, stdout: stdout.toString(), stderr: stderr.toString() };
    clearCompilerCaches(project.root);
  }
}

function make(compiler, project, args) {
  const { status, stderr } = tryMake(compiler, project, args);
  if (status !== 0) throw new Error(`elm make failed:\n${stderr}`);
}

module.exports = { make, tryMake };
