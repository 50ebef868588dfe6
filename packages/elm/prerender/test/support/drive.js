// Runs in the browser: one case in two frames, the prerendered page and an empty one with Elm's own output.
/* global translate */
const XHTML = 'http://www.w3.org/1999/xhtml';

async function openFrame(url) {
  const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { src: url }));
  await new Promise((resolve) => (frame.onload = resolve));
  const window = frame.contentWindow;
  const frames = [];
  window.nextFrame = (callback) => frames.push(callback);
  // A click is to reach Elm, and do nothing else.
  window.addEventListener('submit', (event) => event.preventDefault(), true);
  window.addEventListener('error', ({ message }) => window.said.push(`error: ${message}`));
  const all = (selector) => [
    ...window.document.querySelectorAll(`#outer ${selector}:not([id^=stranger],[id^=stranger] *)`),
  ];
  async function settle() {
    // Older releases of elm/core send to a port only after a timer.
    await new Promise((resolve) => window.setTimeout(resolve));
    while (frames.length > 0) frames.shift()();
  }
  return { frame, window, all, settle };
}

function describe(node) {
  if (!node.tagName) return JSON.stringify(node.data);
  if (node.id.startsWith('stranger')) return [];
  const attributes = [...node.attributes].map(
    ({ namespaceURI, name, value }) => `${namespaceURI ?? ''}${name}=${value}`,
  );
  const state = JSON.stringify({
    value: node.value,
    checked: node.checked,
    selected: node.selected,
    custom: node.custom,
  });
  const tag = node.namespaceURI === XHTML ? node.localName : `svg:${node.localName}`;
  return [
    `<${tag} ${attributes.sort().join(' ')} ${state}>`,
    ...[...node.childNodes].flatMap(describe),
    `</${tag}>`,
  ];
}

/** With `click`, the browser sends a checkbox's events. */
function enter(field, sendsEvents) {
  if (field.type === 'checkbox') return field.click();
  if (field.type === 'select-one') field.selectedIndex = field.selectedIndex === 0 ? field.length - 1 : 0;
  else field.value = field.type === 'range' ? '7' : 'typed';
  if (sendsEvents)
    for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}

function addStrangers({ window, all }, places) {
  const parents = all(':is(div,span,p,li,td,tr,table):not([data-adopt=""])');
  for (const place of parents.length > 0 ? places : []) {
    const parent = parents[place % parents.length];
    const stranger = window.document.createElement(['div', 'span', 'font'][place % 3]);
    stranger.append(`stranger ${place}`);
    stranger.id = `stranger-${place}`;
    parent.insertBefore(stranger, parent.childNodes[place % (parent.childNodes.length + 1)] ?? null);
  }
}

async function take({ window, all, settle }, { click, type, show, translates }) {
  if (translates) translate(window.document.getElementById('outer'));
  const [elements, fields] = [all('*'), all(':is(input,select,textarea)')];
  if (show !== undefined) window.ports.show.send(show);
  if (click !== undefined)
    elements[click % elements.length]?.dispatchEvent(new Event('click', { bubbles: true }));
  if (type !== undefined && fields.length > 0) enter(fields[type % fields.length], true);
  await settle();
}

globalThis.runCase = async ({ url, view, typed, strangers, isTranslated, steps }) => {
  const [ours, elms] = await Promise.all([openFrame(url), openFrame('/plain.html')]);
  const before = new Set(ours.all('*'));
  const chosen = (side) => side.all(':is(input,select,textarea)').filter((_, index) => typed.includes(index));
  for (const field of chosen(ours)) enter(field, false);
  addStrangers(ours, strangers);
  const idsOf = (selector) => Array.from(ours.window.document.querySelectorAll(selector), ({ id }) => id);
  // Beside a translated text, a stranger with a text may be taken for part of the translation.
  const strangersInView = isTranslated ? [] : idsOf('[data-elm]>[id^=stranger]:not(font)');
  if (isTranslated) translate(ours.window.document.getElementById('outer'));

  for (const side of [ours, elms]) side.window.start(view);
  const redrawn = ours.all('*').filter((element) => !before.has(element));
  const strangersLeft = isTranslated ? [] : idsOf('[id^=stranger]');
  for (const field of chosen(elms)) enter(field, true);

  // Elm's own diff has faults. From a step in which it throws, there is nothing to compare with.
  const traces = [[], []];
  for (const step of [{}, ...steps]) {
    const isElmWell = await take(elms, step).then(
      () => !elms.window.said.some((text) => text.startsWith('error')),
      () => false,
    );
    if (!isElmWell) break;
    await take(ours, step);
    [ours, elms].forEach(({ window }, index) =>
      traces[index].push(
        JSON.stringify(step).slice(0, 20),
        ...describe(window.document.getElementById('outer')),
        ...window.said,
      ),
    );
  }
  for (const side of [ours, elms]) side.frame.remove();
  return {
    traces: traces.map((lines) => lines.join('\n')),
    redrawn: redrawn.map(({ tagName }) => tagName),
    strangersInView,
    strangersLeft,
    messages: elms.window.said.length,
  };
};
