// Where an axis has its ticks, and what they say.

const TICK_MILLIS = [
  ...[1, 5, 15, 30].map(seconds => seconds * SECOND),
  ...[1, 5, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 10080, 20160].map(minutes => minutes * MINUTE),
];
const FIRST_MONDAY = 4 * DAY;
const MONTH = 30.44 * DAY;

/** Returns the least of 1, 2, 5, 10, 20 and so on, or of their tenths, that reaches a size. */
function roundStep(size) {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * [1, 2, 5, 10].find(multiple => multiple * power >= size);
}

function multiples(step, from, to) {
  const values = [];
  for (let n = Math.ceil(from / step); n * step <= to; n++) values.push(n * step);
  return values;
}

/** The ticks fall on numbers that are round once the clock's offset is added. */
function numberTicks(span, count, clock = new Clock()) {
  const step = roundStep(Math.max(1, span.length / count));
  const shift = Number(clock.offset % BigInt(step));
  return multiples(step, span.from + shift, span.to + shift).map(value => [value - shift, clock.label(value - shift)]);
}

/** Returns at most about `count` [value, label] pairs, on round dates if the clock has dates. */
function ticksOf(span, count, clock) {
  const [first, last] = [clock.date(span.from), clock.date(span.to)];
  // Labels with an offset are about twice as wide as others.
  if (clock.offset) return numberTicks(span, Math.max(2, count / 2), clock);
  if (!first || !last) return numberTicks(span, count);
  const wanted = Math.max(clock.unit, (last - first) / count);
  const step = TICK_MILLIS.find(millis => millis >= wanted);
  const tick = (millis, text) => [(millis - clock.origin) / clock.unit, text];
  if (step) {
    return multiples(step, first - FIRST_MONDAY, last - FIRST_MONDAY).map(sinceMonday => {
      const millis = sinceMonday + FIRST_MONDAY;
      const text = new Date(millis).toISOString();
      return tick(millis, millis % DAY === 0 ? text.slice(0, 10) : text.slice(11, step < MINUTE ? 19 : 16));
    });
  }
  const months = [1, 2, 3, 6].find(n => n * MONTH >= wanted) ?? 12 * roundStep(Math.max(1, wanted / MONTH / 12));
  const monthOf = date => 12 * date.getUTCFullYear() + date.getUTCMonth();
  return multiples(months, monthOf(new Date(first - 1)) + 1, monthOf(last)).map(month => {
    const date = new Date(0);
    date.setUTCFullYear(0, month);
    return tick(date.getTime(), date.toISOString().slice(0, months < 12 ? 7 : 4));
  });
}

/** Draws a chart's vertical grid lines from `top` down, and their labels above if asked. */
function drawGrid(pen, chart, top, height, labelled) {
  for (const [value, label] of ticksOf(chart.x, Math.max(2, chart.plot.width / 95), chart.clock)) {
    const x = Math.round(pixelOf(chart, value));
    fill(pen, GRID, x, top, 1, height);
    const half = pen.measureText(label).width / 2;
    if (labelled && x + half <= chart.canvas.clientWidth) write(pen, MUTED, label, x, top - 11, 'center');
  }
}
