// Reads the run's data and builds the page from it.

const page = { chart: null, loads: null, progress: null, isStale: false };

function drawPage() {
  const { chart, loads, progress } = page;
  page.isStale = false;
  for (const part of [chart, loads, progress]) part?.draw();
  if (chart) byId('range').textContent = viewOf(chart);
}

function viewOf({ x, clock, isDense }) {
  if (isDense) return 'Darker is fuller. Zoom in to tell them apart.';
  return x.isWhole ? '' : `${clock.label(Math.ceil(x.from))} to ${clock.label(Math.floor(x.to))}`;
}

/** Draws once in the next frame, however many events come before it. */
function redraw() {
  if (!page.isStale) requestAnimationFrame(drawPage);
  page.isStale = true;
}

function chartOf(data) {
  if (data.drawing === 'strip') return new Strip(byId('chart'), data);
  if (data.drawing === 'bins' || data.drawing === 'colours') return new Groups(byId('chart'), data);
  return new Gantt(byId('chart'), new Schedule(data));
}

function showChart(chart) {
  const hover = item => {
    if (item !== chart.hovered) redraw();
    chart.hovered = item;
    return item < 0 ? null : chart.describe(item);
  };
  page.chart = chart;
  byId('drawing').hidden = false;
  byId('drawing-name').textContent = chart.name;
  showLegend('legend', chart.legend);
  explainOnHover(chart.canvas, (x, y) => hover(chart.itemAt(x, y)));
  chart.canvas.addEventListener('pointerleave', () => hover(-1));
  panOnDrag(chart.canvas, chart, redraw);
  for (const wire of [zoomOnWheel, moveOnKeys, wireButtons, wireSearch]) wire(chart, redraw);
  if (chart instanceof Gantt) {
    wireLayouts(chart, redraw);
    if (chart.schedule.resources.length > 0) showLoads(chart);
  }
}

function showLoads(gantt) {
  const { kind, resources } = gantt.schedule;
  const loads = new Loads(byId('loads'), byId('load-list'), gantt);
  page.loads = loads;
  byId('resources').hidden = false;
  byId('loads-name').textContent = LOAD_NAMES[kind];
  showLegend('legend', [[INK, 'capacity', '\u2014']]);
  if (kind === 'conflict') showLegend('legend', [[RED, 'overload']]);
  if (resources.some(each => each.periods.some(period => period.capacity === 0))) {
    showLegend('legend', [[SHUTDOWN, 'shutdown']]);
  }
  explainOnHover(loads.canvas, (x, y) => loads.describeAt(x, y));
  panOnDrag(loads.canvas, gantt, redraw);
  loads.list.addEventListener('scroll', redraw);
}

function showProgress(progress) {
  page.progress = progress;
  byId('history').hidden = false;
  showLegend('progress-legend', SERIES.map(([, name, colour]) => [colour, name]));
  explainOnHover(progress.canvas, x => progress.describeAt(x));
}

function showPage(data) {
  showSummary(data);
  if (data.drawing) showChart(chartOf(data));
  const hasValues = data.progress.some(each => each.objective !== undefined || each.bound !== undefined);
  if (hasValues && data.status !== 'infeasible') showProgress(new Progress(byId('progress'), data));
  addEventListener('resize', redraw);
  drawPage();
}

showPage(JSON.parse(byId('data').textContent));
