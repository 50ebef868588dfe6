// Stands in for the compiler: logs each `elm make`, and runs the real one.
// Its settings can hold it at a gate, or make it fail.
const { spawnSync } = require('node:child_process');
const { appendFileSync, existsSync, readFileSync, truncateSync } = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { tryMake } = require('./plain-make.cjs');

const POLL_MS = 10;

/** Also ends when the test's folder is removed, so that a failed test leaves no process. */
async function untilReleased(log) {
  while (!existsSync(`${log}.released-${process.pid}`)) {
    if (!existsSync(log)) process.exit(1);
    await sleep(POLL_MS);
  }
}

module.exports = async function spy(settingsFile) {
  const {
    compiler,
    log,
    holds,
    crash,
    crashes = Infinity,
    cutsShort = [],
  } = JSON.parse(readFileSync(settingsFile, 'utf8'));
  const args = process.argv.slice(2);
  const makes = args[0] === 'make';
  const run = () => (makes ? tryMake(compiler, { root: '.' }, args.slice(1)) : spawnSync(compiler, args));
  const note = (event) =>
    makes &&
    appendFileSync(log, `${JSON.stringify({ event, pid: process.pid, args, tuning: process.env.GHCRTS })}\n`);
  note('start');
  const runs = readFileSync(log, 'utf8').split('"start"').length - 1;
  const isCrashing = makes && crash && runs <= crashes;
  if (isCrashing && cutsShort.length > 0) {
    run();
    for (const file of cutsShort) truncateSync(file, 10);
  }
  if (isCrashing && crash === 'kill') process.kill(process.pid, 'SIGKILL');
  if (isCrashing) {
    console.error(crash);
    process.exit(1);
  }
  if (makes && holds === 'before') await untilReleased(log);
  const { status, stdout, stderr } = run();
  note('end');
  process.stdout.write(stdout);
  process.stderr.write(stderr);
  process.exitCode = status;
  if (makes && holds === 'after') await untilReleased(log);
};
