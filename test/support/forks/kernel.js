// A small virtual DOM that keeps its records as lydell's fork does, and like it trusts them and not the page.
// Each function takes the place of Elm's own, which is then called `_Elms_...`.
/* global _Elms_applyFacts, _Elms_makeAnimator, _VirtualDom_diffFacts, _VirtualDom_divertHrefToApp, _VirtualDom_doc, _VirtualDom_text */
/* eslint-disable @typescript-eslint/no-unused-vars -- Elm's kernel calls them. */

function _VirtualDom_createTNode(domNode) {
  return { r: domNode, s: Object.create(null) };
}

function _VirtualDom_applyFacts(domNode, eventNode, before, facts) {
  var changes = _VirtualDom_diffFacts(before, facts) || {};
  _Elms_applyFacts(domNode, eventNode, { a1: changes.a1, a3: changes.a3, a4: changes.a4, a0: changes.a0 });
  for (var name in changes)
    if (!/^a\d$/.test(name) && domNode[name] !== changes[name]) domNode[name] = changes[name];
}

function _VirtualDom_render(vNode, eventNode, tNode) {
  var domNode;
  tNode = tNode || _VirtualDom_createTNode();
  if (vNode.$ === 5) return _VirtualDom_render(vNode.k || (vNode.k = vNode.m()), eventNode, tNode);
  if (vNode.$ === 4)
    return _VirtualDom_render(
      vNode.k,
      function (msg, isSync) {
        eventNode(vNode.j(msg), isSync);
      },
      tNode,
    );
  if (vNode.$ === 0) domNode = _VirtualDom_doc.createTextNode(vNode.a);
  else if (vNode.$ === 3) domNode = vNode.h(vNode.g);
  else if (vNode.f) domNode = _VirtualDom_doc.createElementNS(vNode.f, vNode.c);
  else domNode = _VirtualDom_doc.createElement(vNode.c);
  if (vNode.c === 'a' && _VirtualDom_divertHrefToApp)
    domNode.addEventListener('click', _VirtualDom_divertHrefToApp(domNode));
  if (vNode.d) _VirtualDom_applyFacts(domNode, eventNode, {}, vNode.d);
  var kids = vNode.e || [];
  kids.forEach(function (kid, i) {
    var childTNode = _VirtualDom_createTNode();
    if (vNode.$ === 2) tNode.s[kid.a] = childTNode;
    else tNode.s[i] = childTNode;
    domNode.appendChild(_VirtualDom_render(vNode.$ === 2 ? kid.b : kid, eventNode, childTNode));
  });
  tNode.r = domNode;
  return domNode;
}

function _StandIn_childrenByKey(node) {
  return new Map(
    node.e.map(function (kid, index) {
      return node.$ === 2 ? [kid.a, kid.b] : [String(index), kid];
    }),
  );
}

function _StandIn_updateChildren(old, node, send, tree) {
  var olds = _StandIn_childrenByKey(old);
  var news = _StandIn_childrenByKey(node);
  var oldTrees = tree.s;
  var previous;
  tree.s = Object.create(null);
  // What a translator put in the place of texts makes way for them again.
  tree.r.querySelectorAll(':scope>font').forEach(function (font) {
    font.remove();
  });
  olds.forEach(function (_, key) {
    if (!news.has(key)) oldTrees[key].r.remove();
  });
  news.forEach(function (child, key) {
    var inner = (tree.s[key] = olds.has(key) ? oldTrees[key] : _VirtualDom_createTNode());
    if (olds.has(key)) _StandIn_update(olds.get(key), child, send, inner);
    else _VirtualDom_render(child, send, inner);
    var isInOrder = !previous || previous.compareDocumentPosition(inner.r) & Node.DOCUMENT_POSITION_FOLLOWING;
    if (inner.r.parentNode !== tree.r || !isInOrder)
      tree.r.insertBefore(inner.r, previous ? previous.nextSibling : tree.r.firstChild);
    previous = inner.r;
  });
}

function _StandIn_update(old, node, send, tree) {
  while (old.$ > 3) old = old.k;
  if (node.$ === 5) return _StandIn_update(old, node.k || (node.k = node.m()), send, tree);
  if (node.$ === 4)
    return _StandIn_update(
      old,
      node.k,
      function (msg, isSync) {
        send(node.j(msg), isSync);
      },
      tree,
    );
  var dom = tree.r;
  if (old.$ !== node.$ || old.c !== node.c || old.f !== node.f || old.h !== node.h || old.a !== node.a)
    return dom.replaceWith(_VirtualDom_render(node, send, tree));
  if (node.d) _VirtualDom_applyFacts(dom, send, old.d, node.d);
  if (node.e) _StandIn_updateChildren(old, node, send, tree);
  var patch = node.$ === 3 && node.i(old.g, node.g);
  if (patch) patch(dom);
}

function _VirtualDom_diff(_, node) {
  return node;
}

function _VirtualDom_applyPatches(rootDomNode, oldVirtualNode, newVirtualNode, eventNode) {
  var tree = rootDomNode.elmTree;
  _StandIn_update(oldVirtualNode, newVirtualNode, eventNode, tree);
  delete rootDomNode.elmTree;
  tree.r.elmTree = tree;
  return tree.r;
}

/** It takes none of the children for its own. Like the fork, it refuses the root of another app. */
function _VirtualDom_virtualize(node) {
  if (node.elmTree) throw new Error('This node has an app.');
  node.elmTree = _VirtualDom_createTNode(node);
  return node.tagName ? { $: 1, c: node.localName, d: {}, e: [] } : _VirtualDom_text(node.data);
}

var _Browser_inAnimationFrame = false;

/** Like that of the fork of elm/browser, it draws no more once a draw has thrown. */
function _Browser_makeAnimator(first, draw) {
  var isDrawing = false;
  return _Elms_makeAnimator(first, function (model) {
    if (isDrawing) return;
    isDrawing = _Browser_inAnimationFrame = true;
    draw(model);
    isDrawing = _Browser_inAnimationFrame = false;
  });
}
