/** As Google Translate does, replaces each text by two `font` elements around another, here the same in capitals. */
globalThis.translate = (root) => {
  const owner = root.ownerDocument;
  const walker = owner.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    if (!text.data.trim() || text.parentNode.closest('font,script,style,textarea,select,svg')) continue;
    const font = owner.createElement('font');
    font.appendChild(owner.createElement('font')).append(text.data.toUpperCase());
    text.replaceWith(font);
  }
};
