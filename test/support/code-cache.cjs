// Preloaded in the bundlers and commands that tests start. They share V8's bytecode for the repository's own files
// and packages, which hundreds of processes would else compile anew.
const { createHash } = require('node:crypto');
const { mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const Module = require('node:module');
const { dirname, join, sep } = require('node:path');
const { cachedDataVersionTag } = require('node:v8');
const { Script } = require('node:vm');
const { threadId } = require('node:worker_threads');

const ROOT = join(__dirname, '../..') + sep;
const LEXER = require.resolve('es-module-lexer');
const SHARED = process.env.PARCEL_ELM_TEST_SHARED;

/** V8 compiles a function at its first call, so a file's bytecode is worth more the later it is saved. */
const SAVE_AFTER_MS = 1500;
/** Some processes add the functions that they called to those that are there. */
const ADDS_ITS_OWN = Math.random() < 0.05;

const unsaved = new Map();

function save() {
  for (const [file, contents] of unsaved) {
    const draft = `${file}.${process.pid}.${threadId}`;
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(draft, contents());
      renameSync(draft, file);
    } catch {
      // Windows refuses to replace a file that another process is reading.
    }
  }
  unsaved.clear();
}

function saveLater(file, contents) {
  if (unsaved.size === 0) setTimeout(save, SAVE_AFTER_MS).unref();
  unsaved.set(file, contents);
}

function readIfThere(file) {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** Most mentions of `import(` are in comments. */
function hasModuleSyntax(code) {
  if (!/\b(import|export)\b/.test(code)) return false;
  // webpack hides one in a string.
  if (code.includes('import(') && /\b(eval|Function)\(/.test(code)) return true;
  try {
    const [imports, , , isModule] = require(LEXER).parse(code);
    return isModule || imports.length > 0;
  } catch {
    return true;
  }
}

/** Nothing for code that imports or exports, which a Script cannot do. An empty file remembers that. */
function compile(code, filename) {
  // V8 itself checks only the length of the code.
  const digest = createHash('sha1').update(filename).update(code).digest('hex');
  const file = join(SHARED, 'bytecode', `${cachedDataVersionTag()}-${digest}`);
  const cachedData = readIfThere(file);
  if (cachedData?.length === 0) return undefined;
  if (!cachedData && hasModuleSyntax(code)) return void saveLater(file, () => '');
  const script = new Script(Module.wrap(code), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected || ADDS_ITS_OWN)
    saveLater(file, () => script.createCachedData());
  return script.runInThisContext();
}

function mayBeCached(code, filename, format = 'commonjs') {
  // A Script can have no `#!` inside its wrapper.
  return format === 'commonjs' && filename.startsWith(ROOT) && filename !== LEXER && !code.startsWith('#!');
}

function cacheByHand() {
  const { _compile } = Module.prototype;
  Module.prototype._compile = function (code, filename, format) {
    const wrapper = mayBeCached(code, filename, format) && compile(code, filename);
    if (!wrapper) return _compile.call(this, code, filename, format);
    // Parcel replaces a module's own `require`, to learn what a plugin loads.
    const require = Object.assign((id) => this.require(id), Module.createRequire(filename));
    return wrapper.call(this.exports, this.exports, require, this, filename, dirname(filename));
  };
  process.on('exit', save);
}

// Node 22 and later have such a cache.
if (SHARED && Module.enableCompileCache) Module.enableCompileCache(join(SHARED, 'bytecode'));
else if (SHARED) cacheByHand();
