// Builds elements. Strings only ever become text nodes, so a name that holds markup stays text.

function pageData() {
  return JSON.parse(byId('data').textContent);
}

function byId(id) {
  return document.getElementById(id);
}

/** An element from 'tag.class.class' and its children: nodes, strings, arrays of them, or false for none. */
function element(selector, ...children) {
  const [tag, ...classes] = selector.split('.');
  const node = document.createElement(tag);
  node.classList.add(...classes.filter(Boolean));
  return fill(node, children);
}

/** Replaces a node's children. */
function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return node;
}

function button(label, onPress) {
  const node = element('button', label);
  node.addEventListener('click', onPress);
  return node;
}

// A reader cannot open folded sections on paper, so they are opened before printing.
window.addEventListener('beforeprint', () => d3.selectAll('details').property('open', true));

/** The `first` of `total` sentences, as a list folded under a summary. Nothing is shown if there are none. */
function foldedList(summary, { first, total }) {
  const rest = total - first.length;
  const items = [...first, ...(rest > 0 ? [`and ${rest} more`] : [])];
  return total > 0 && element('details', element('summary', summary), element('ul', items.map((item) => element('li', item))));
}
