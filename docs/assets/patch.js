// Makes an element's content equal another's by changing only what differs. Little is then laid out again, and the
// reader keeps the focus and the scroll position of each table.
{
  function patchAttributes(shown, wanted) {
    for (const name of shown.getAttributeNames()) if (!wanted.hasAttribute(name)) shown.removeAttribute(name);
    for (const name of wanted.getAttributeNames()) {
      const value = wanted.getAttribute(name);
      if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
    }
  }

  function patchNode(shown, wanted) {
    if (shown.isEqualNode(wanted)) return;
    if (shown.nodeName !== wanted.nodeName) {
      shown.replaceWith(wanted);
    } else if (shown instanceof Element) {
      patchAttributes(shown, wanted);
      patchContent(shown, wanted);
    } else {
      shown.data = wanted.data;
    }
  }

  const kind = (node) => (node instanceof HTMLElement ? `${node.nodeName} ${node.className.split(" ")[0]}` : node?.nodeName);

  // A warning that comes or goes must not put all that follows it out of step.
  const isExtra = (node, other) => !other || (kind(node) !== kind(other) && kind(node?.nextSibling) === kind(other));

  function patchContent(shown, wanted) {
    let [before, after] = [shown.firstChild, wanted.firstChild];
    while (before || after) {
      const [nextBefore, nextAfter] = [before?.nextSibling, after?.nextSibling];
      if (isExtra(before, after)) {
        before.remove();
        before = nextBefore;
      } else if (isExtra(after, before)) {
        shown.insertBefore(after, before);
        after = nextAfter;
      } else {
        patchNode(before, after);
        [before, after] = [nextBefore, nextAfter];
      }
    }
  }

  Prontuario.patchContent = patchContent;
}
