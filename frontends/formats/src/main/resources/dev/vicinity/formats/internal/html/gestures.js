// The pointer, wheel and keys, turned into changes of a chart's view.

const ZOOM_STEP = 2;
const PAN_KEYS = new Map([
  ['ArrowLeft', [-0.15, 0]], ['ArrowRight', [0.15, 0]], ['ArrowUp', [0, -0.15]], ['ArrowDown', [0, 0.15]],
  ['PageUp', [0, -0.9]], ['PageDown', [0, 0.9]],
]);

function zoomChart(chart, factor, across = 0.5, down = chart.layout === 'packed' ? 0 : 0.5) {
  chart.x.zoom(factor, across);
  chart.y.zoom(factor, down);
  chart.seekTasks?.();
}

function fitChart(chart) {
  chart.x.fit();
  chart.y.fit();
}

/** Shows a tooltip with what `describeAt(x, y)` returns for the point under the pointer. */
function explainOnHover(canvas, describeAt) {
  const explain = event => {
    const isDrag = event.type === 'pointermove' && event.buttons !== 0;
    const description = isDrag ? null : describeAt(event.offsetX, event.offsetY);
    if (description) showTooltip(description, event.clientX, event.clientY);
    else hideTooltip();
  };
  canvas.addEventListener('pointermove', explain);
  canvas.addEventListener('pointerdown', explain);
  canvas.addEventListener('pointerleave', hideTooltip);
}

/** Pans a chart by dragging on a canvas. Only its own canvas moves it up and down. */
function panOnDrag(canvas, chart, redraw) {
  let last = null;
  canvas.addEventListener('pointerdown', event => {
    if (event.button !== 0 || !event.isPrimary) return;
    last = event;
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener('pointermove', event => {
    if (last?.pointerId !== event.pointerId) return;
    chart.x.pan((last.clientX - event.clientX) / chart.plot.width);
    if (canvas === chart.canvas) chart.y.pan((last.clientY - event.clientY) / chart.plot.height);
    last = event;
    redraw();
  });
  for (const type of ['pointerup', 'pointercancel']) canvas.addEventListener(type, () => { last = null; });
}

function zoomOnWheel(chart, redraw) {
  chart.canvas.addEventListener('wheel', event => {
    const { plot, x, y } = chart;
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      x.pan(pixels * event.deltaX / plot.width);
    } else if (event.deltaY > 0 && x.isWhole && y.isWhole) {
      return; // There is nothing to zoom out to, so the page scrolls.
    } else {
      const across = clamp((event.offsetX - plot.left) / plot.width, 0, 1);
      const down = clamp((event.offsetY - plot.top) / plot.height, 0, 1);
      zoomChart(chart, Math.exp(-pixels * event.deltaY / 300), across, down);
    }
    event.preventDefault();
    hideTooltip();
    redraw();
  }, { passive: false });
}

function moveOnKeys(chart, redraw) {
  chart.canvas.addEventListener('keydown', event => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key === '+' || key === '=') zoomChart(chart, ZOOM_STEP);
    else if (key === '-') zoomChart(chart, 1 / ZOOM_STEP);
    else if (key === '0' || key === 'Home') fitChart(chart);
    else if (PAN_KEYS.has(key)) PAN_KEYS.get(key).forEach((step, axis) => [chart.x, chart.y][axis].pan(step));
    else return;
    event.preventDefault();
    hideTooltip();
    redraw();
  });
}
