// Stands in for the compiler: logs each `elm make`, and runs the real one.
// Its settings can make it slow, or make it fail.
const { spawn } = require('node:child_process');
const { appendFileSync, readFileSync } = require('node:fs');

module.exports = function spy(settingsFile) {
  const {
    compiler,
    log,
    delay = 0,
    linger = 0,
    crash,
    crashes = Infinity,
  } = JSON.parse(readFileSync(settingsFile, 'utf8'));
  const args = process.argv.slice(2);
  const makes = args[0] === 'make';
  const note = (event) =>
    makes && appendFileSync(log, `${JSON.stringify({ event, pid: process.pid, args })}\n`);
  note('start');
  if (makes && crash === 'kill') process.kill(process.pid, 'SIGKILL');
  const runs = readFileSync(log, 'utf8').split('"start"').length - 1;
  if (makes && crash && runs <= crashes) {
    console.error(crash);
    process.exit(1);
  }
  setTimeout(
    () =>
      spawn(compiler, args, { stdio: 'inherit' }).on('exit', (code) => {
        note('end');
        setTimeout(() => process.exit(code), makes ? linger : 0);
      }),
    makes ? delay : 0,
  );
};
