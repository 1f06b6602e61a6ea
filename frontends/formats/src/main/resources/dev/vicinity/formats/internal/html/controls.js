// The buttons, the choice of rows and the search box above a chart.

function wireButtons(chart, redraw) {
  const actions = [
    ['zoom-in', () => zoomChart(chart, ZOOM_STEP)],
    ['zoom-out', () => zoomChart(chart, 1 / ZOOM_STEP)],
    ['fit', () => fitChart(chart)],
  ];
  for (const [id, act] of actions) {
    byId(id).addEventListener('click', () => {
      act();
      redraw();
    });
  }
}

function wireLayouts(gantt, redraw) {
  const select = byId('layout');
  for (const [value, name] of gantt.layouts) append(select, 'option', name).value = value;
  select.value = gantt.layout;
  select.hidden = false;
  select.addEventListener('change', () => {
    gantt.setLayout(select.value);
    if (gantt.found >= 0) gantt.reveal(gantt.found);
    redraw();
  });
}

/** Typing shows the first id that contains the text, an exact match before all. Enter shows the next. */
function wireSearch(chart, redraw) {
  const input = byId('search');
  let folded = null;
  let matches = [];
  let position = 0;
  const show = () => {
    chart.found = matches[position] ?? -1;
    const count = `${formatNumber(position + 1)} of ${formatNumber(matches.length)}`;
    byId('matches').textContent = chart.found >= 0 ? count : input.value && 'No match';
    hideTooltip();
    if (chart.found >= 0) {
      chart.reveal(chart.found);
      const [left, top, width, height] = chart.boxOf(chart.found);
      const canvas = chart.canvas.getBoundingClientRect();
      showTooltip(chart.describe(chart.found), canvas.left + left + width / 2, canvas.top + top + height);
    }
    redraw();
  };
  input.addEventListener('input', () => {
    folded ??= chart.ids.map(id => id.toLowerCase());
    const text = input.value.toLowerCase();
    matches = text ? indices(folded.length).filter(item => folded[item].includes(text)) : [];
    position = Math.max(0, matches.indexOf(chart.ids.indexOf(input.value)));
    show();
  });
  input.addEventListener('keydown', event => {
    if (event.key !== 'Enter' || matches.length === 0) return;
    position = (position + (event.shiftKey ? matches.length - 1 : 1)) % matches.length;
    show();
  });
  input.addEventListener('blur', hideTooltip);
}
