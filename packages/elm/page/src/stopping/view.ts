/** A mount node. It becomes the view's root if it has that root's tag. */
interface Mount extends Element {
  /** Elm's listeners, by event. */
  elmFs: Record<string, EventListener>;
}

/** Draws a model, and gives the view's root. */
type Draw = (model?: unknown) => ChildNode;

function _Stop_empty(node: Mount): void {
  node.textContent = '';
}

/** Gives what is to draw in place of `draw`, and has `stop` put the mount node back. */
function _Stop_drawing(app: App, node: Mount, draw: Draw): (model?: unknown) => void {
  // A text or a comment can be a mount node too.
  const attributes = Array.from(node.attributes || []).map((each) => each.cloneNode() as Attr);
  let root: ChildNode = node;
  let openDraws = 0;

  app.b = function () {
    // A port's handler can run in the middle of a draw, which needs the view until it is done.
    if (!openDraws) {
      root.replaceWith(node);
      _Stop_empty(node);
      for (const event in node.elmFs) node.removeEventListener(event, node.elmFs[event] as EventListener);
      node.elmFs = {};
      Array.from(node.attributes || []).map((each) => node.removeAttributeNode(each));
      attributes.map((each) => node.setAttributeNode(each));
    }
    return node;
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
