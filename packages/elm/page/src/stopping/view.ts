/** A mount node. It becomes the view's root if it has that root's tag. */
interface Mount extends Element {
  /** Elm's listeners, by event. */
  elmFs: Record<string, EventListener>;
  /** The attributes that it had when its newest app started. So this tells which app that is, until it has stopped. */
  elm?: object;
}

type Root = ChildNode & Pick<Mount, 'elm'>;

/** Draws a model, and gives the view's root. */
type Draw = (model?: unknown) => Root;

function _Stop_empty(node: Mount): void {
  node.textContent = '';
}

/** Gives what is to draw in place of `draw`, and has `stop` put the mount node back. */
function _Stop_drawing(app: App, node: Mount, draw: Draw): (model?: unknown) => void {
  // A text or a comment can be a mount node too.
  const attributes = (node.elm = [].slice
    .call(node.attributes || [])
    .map((each: Attr) => each.cloneNode() as Attr));
  let root: Root = node;
  let openDraws = 0;

  app.b = function () {
    // A port's handler can run in the middle of a draw, which needs the view until it is done. And a newer app
    // may have been started on the root or on the node.
    if (!openDraws && (root.elm || node.elm) === attributes) {
      root.replaceWith(node);
      _Stop_empty(node);
      for (const event in node.elmFs) node.removeEventListener(event, node.elmFs[event] as EventListener);
      node.elm = node.elmFs = {};
      [].slice.call(node.attributes || []).map((each: Attr) => node.removeAttributeNode(each));
      attributes.map((each) => node.setAttributeNode(each));
    }
  };
  return function (model) {
    if (!app.$) {
      try {
        openDraws++;
        root = draw(model);
      } finally {
        openDraws--;
        if (app.$) app.b();
      }
    }
  };
}
