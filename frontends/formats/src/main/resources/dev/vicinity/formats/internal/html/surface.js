// Painting on a canvas, in CSS pixels.

const INK = '#1c2430';
const MUTED = '#5d6878';
const GRID = '#e8ebf0';
const RED = '#cf3f32';
const PALETTE = [
  '#4479c4', '#e08a2e', '#3f9e6b', '#9467bd', '#2aa3b5', '#c9608f', '#8c9a2f', '#9c755f', '#5b5fc7', '#c2a018',
];
const NEUTRAL = '#8a94a3';
const SHUTDOWN = '#d9dde4';
const FONT = '12px system-ui, sans-serif';

function paletteColour(index) {
  return PALETTE[index % PALETTE.length];
}

/** Matches a canvas to its element and the screen's density, clears it, and returns its pen. */
function freshPen(canvas) {
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext('2d');
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, canvas.clientWidth, canvas.clientHeight);
  pen.font = FONT;
  pen.textBaseline = 'middle';
  return pen;
}

function fill(pen, colour, x, y, width, height) {
  pen.fillStyle = colour;
  pen.fillRect(x, y, width, height);
}

function outline(pen, x, y, width, height) {
  pen.strokeStyle = INK;
  pen.lineWidth = 2;
  pen.strokeRect(x, y, width, height);
}

function within(pen, plot, paint) {
  pen.save();
  pen.beginPath();
  pen.rect(plot.left, plot.top, plot.width, plot.height);
  pen.clip();
  paint();
  pen.restore();
}

function write(pen, colour, text, x, y, align = 'left') {
  pen.fillStyle = colour;
  pen.textAlign = align;
  pen.fillText(text, x, y);
}

function fits(pen, text, room) {
  return text.length < room && pen.measureText(text).width <= room;
}

/** Cuts a text to a width, between code points. */
function shortened(pen, text, room) {
  if (fits(pen, text, room)) return text;
  const points = Array.from(text.slice(0, 200));
  const cut = length => `${points.slice(0, length).join('')}\u2026`;
  return cut(firstWhere(0, points.length, length => !fits(pen, cut(length + 1), room)));
}

/** Returns the width of a margin that holds most of some labels. */
function marginFor(labels) {
  const pen = document.createElement('canvas').getContext('2d');
  pen.font = FONT;
  const widths = labels.map(label => pen.measureText(label.slice(0, 60)).width);
  return clamp(Math.ceil(most(widths)) + 16, 56, 200);
}

/** Where a value of a chart's horizontal axis is. Far-off values stop just outside the plot. */
function pixelOf({ plot, x }, value) {
  return plot.left + clamp(x.fractionOf(value) * plot.width, -20, plot.width + 20);
}

/** The value of a chart's horizontal axis at a pixel. */
function valueAt({ plot, x }, pixel) {
  return x.at((pixel - plot.left) / plot.width);
}
