// Runs in the page. It loads one bundle of an app in views/, and times the steps of view-steps.js.
/* global STEPS */

const CYCLE_LENGTH = 4;

/** By step, the number of its next repeat, and the milliseconds that one repeat took in its last turn. */
const progress = new Map();
let appName;
let frames = [];
let failure;

globalThis.requestAnimationFrame = (frame) => frames.push(frame);

// What a listener throws does not come out of `dispatchEvent`.
addEventListener('error', (event) => (failure ??= event.error));

globalThis.click = (element) => element.click();

globalThis.type = (field, value) => {
  field.value = value;
  field.dispatchEvent(new Event('input', { bubbles: true }));
};

/** The action, and the one frame that follows it. */
function perform(action, repeat) {
  action(repeat);
  const due = frames;
  frames = [];
  for (const frame of due) frame();
}

function timeRepeats(action, first, repeats) {
  const start = performance.now();
  for (let repeat = first; repeat < first + repeats; repeat++) perform(action, repeat);
  return (performance.now() - start) / repeats;
}

/** The bundle calls this. */
globalThis.started = (Elm) => Elm.Main.init({ node: document.querySelector('#app') });

/** Returns the app's steps, as JSON. */
globalThis.loadApp = async (app, bundle) => {
  if (!crossOriginIsolated) throw new Error('The page is not isolated, so its clock is too coarse.');
  appName = app;
  await import(URL.createObjectURL(new Blob([bundle], { type: 'text/javascript' })));
  return JSON.stringify(Object.entries(STEPS[appName]).map(([name, { turns = 1 }]) => ({ name, turns })));
};

/**
 * Returns the milliseconds of one repeat. A step that goes round in a cycle makes as many cycles as fill `turnMs`, so
 * fast and slow contenders end in the same state. One untimed repeat makes that a different state in the next turn.
 */
globalThis.takeTurn = (stepName, turnMs) => {
  const step = STEPS[appName][stepName];
  let { next, milliseconds } = progress.get(stepName) ?? { next: 0, milliseconds: turnMs };
  const action = step.prepare();
  if (!step.repeats) perform(action, next++);
  const repeats = step.repeats ?? CYCLE_LENGTH * Math.ceil(turnMs / milliseconds / CYCLE_LENGTH);
  milliseconds = timeRepeats(action, next, repeats);
  if (failure) throw failure;
  progress.set(stepName, { next: next + repeats, milliseconds });
  return milliseconds;
};

/** The HTML, and what it leaves out of the fields. */
globalThis.pageContents = () => {
  const fields = [...document.querySelectorAll('input')].map(({ value, checked }) => [value, checked]);
  return document.body.innerHTML + JSON.stringify(fields);
};
