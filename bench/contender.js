// Runs inside the engine that is measured. It loads one bundle of workloads/Main.elm.

/** Just enough of a DOM for Elm, so that both engines can run the views and only Elm's work is counted. */
class StandInNode {
  childNodes = [];
  attributes = [];
  style = {};
  parentNode = null;

  constructor(tagName, data) {
    this.nodeType = tagName ? 1 : 3;
    this.tagName = tagName;
    this.data = data;
  }

  appendChild(child) {
    child.parentNode = this;
    this.childNodes.push(child);
  }

  replaceChild(child, old) {
    child.parentNode = this;
    this.childNodes[this.childNodes.indexOf(old)] = child;
  }

  removeChild(child) {
    this.childNodes.splice(this.childNodes.indexOf(child), 1);
  }

  insertBefore(child, next) {
    child.parentNode = this;
    this.childNodes.splice(next ? this.childNodes.indexOf(next) : this.childNodes.length, 0, child);
  }

  replaceData(_start, _length, data) {
    this.data = data;
  }

  setAttribute(name, value) {
    this[name] = value;
  }

  addEventListener() {}
  removeEventListener() {}

  toString() {
    return this.data ?? `<${this.tagName} ${this.className ?? ''}>${this.childNodes.join('')}</>`;
  }
}

const frames = [];
const body = new StandInNode('body');
let port;

globalThis.surroundings = {
  document: {
    createElement: (tagName) => new StandInNode(tagName),
    createTextNode: (data) => new StandInNode(undefined, data),
  },
  requestAnimationFrame: (frame) => frames.push(frame),
  /** The bundle calls this. */
  started(Elm) {
    body.appendChild(new StandInNode('div'));
    port = Elm.Main.init({ node: body.childNodes[0] }).ports.run;
  },
};

/** As an ES module, which is how a page loads it. */
globalThis.loadContender = async (bundle) => {
  const code = `const { document, requestAnimationFrame, started } = surroundings;\n${bundle}`;
  await import(`data:text/javascript,${encodeURIComponent(code)}`);
};

globalThis.runContender = (workload, times) => {
  for (let seed = 0; seed < times; seed++) {
    port.send([workload, seed % 16]);
    while (frames.length > 0) frames.pop()();
  }
};

globalThis.resultOfContender = () => String(body);
