// The page's elements. Text only ever enters them as text nodes, never as markup.

function byId(id) {
  return document.getElementById(id);
}

function append(parent, tag, text = '') {
  const child = parent.appendChild(document.createElement(tag));
  child.textContent = text;
  return child;
}

/** Shows a title and [name, value] pairs beside a point of the window. */
function showTooltip({ title, facts }, x, y) {
  const tooltip = byId('tooltip');
  tooltip.replaceChildren();
  append(append(tooltip, 'strong'), 'bdi', title);
  const list = append(tooltip, 'dl');
  for (const [name, value] of facts) {
    append(list, 'dt', name);
    append(list, 'dd', value);
  }
  tooltip.hidden = false;
  tooltip.style.left = '0';
  const { offsetWidth: width, offsetHeight: height } = tooltip;
  tooltip.style.left = `${Math.max(0, x + width + 32 > innerWidth ? x - width - 14 : x + 14)}px`;
  tooltip.style.top = `${Math.max(0, Math.min(y + 14, innerHeight - height - 8))}px`;
}

function hideTooltip() {
  byId('tooltip').hidden = true;
}

/** Fills a list with [colour, name, symbol] entries. The symbol is a square unless given. */
function showLegend(id, entries) {
  for (const [colour, name, symbol = '\u25a0'] of entries) {
    const entry = append(byId(id), 'li');
    append(entry, 'i', symbol).style.color = colour;
    append(entry, 'bdi', name);
  }
}
