// Stands in for the compiler: logs each `elm make`, and runs the real one.
// Its settings can make it slow, or make it fail.
const { spawnSync } = require('node:child_process');
const { appendFileSync, readFileSync, truncateSync } = require('node:fs');
const { tryMake } = require('./plain-make.cjs');

module.exports = function spy(settingsFile) {
  const {
    compiler,
    log,
    delay = 0,
    linger = 0,
    crash,
    crashes = Infinity,
    cutsShort = [],
  } = JSON.parse(readFileSync(settingsFile, 'utf8'));
  const args = process.argv.slice(2);
  const makes = args[0] === 'make';
  const run = () => (makes ? tryMake(compiler, { root: '.' }, args.slice(1)) : spawnSync(compiler, args));
  const note = (event) =>
    makes && appendFileSync(log, `${JSON.stringify({ event, pid: process.pid, args })}\n`);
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
  setTimeout(
    () => {
      const { status, stdout, stderr } = run();
      note('end');
      process.stdout.write(stdout);
      process.stderr.write(stderr);
      process.exitCode = status;
      if (makes) setTimeout(() => {}, linger);
    },
    makes ? delay : 0,
  );
};
