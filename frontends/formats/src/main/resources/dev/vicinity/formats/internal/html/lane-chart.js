const AXIS_HEIGHT = 24;
const RIGHT_MARGIN = 20;
const TALLEST_PLOT = 560;
const MOST_BARS = 6000;

/**
 * Bars in lanes along a horizontal axis. A subclass says what they are: it gives `colour(item)` and
 * `describe(item)`, and calls `arrange` before the first `draw`.
 */
class LaneChart {
  constructor(canvas, ids, from, to, x, clock) {
    Object.assign(this, { canvas, ids, from, to, x, clock, hovered: -1, found: -1 });
  }

  arrange(lanes, otherLabels = []) {
    this.lanes = lanes;
    const laneHeight = clamp(Math.floor(TALLEST_PLOT / lanes.count), 18, 28);
    const height = Math.min(lanes.count * laneHeight, lanes.count > 40 ? TALLEST_PLOT : Infinity);
    const sample = Array.from(indices(Math.min(lanes.count, 200)), lanes.label);
    const left = marginFor([...sample, lanes.label(lanes.count - 1), ...otherLabels]);
    this.plot = { left, top: AXIS_HEIGHT, width: 1, height };
    this.y = new Span(0, lanes.count, height / laneHeight);
    this.canvas.style.height = `${AXIS_HEIGHT + height}px`;
  }

  get laneHeight() {
    return this.plot.height / this.y.length;
  }

  get visibleLanes() {
    return [Math.floor(this.y.from), Math.min(this.lanes.count, Math.ceil(this.y.to))];
  }

  topOf(lane) {
    return this.plot.top + this.y.fractionOf(lane) * this.plot.height;
  }

  middleOf(item) {
    return this.topOf(this.lanes.laneOf[item] + 0.5);
  }

  /** Returns an item's [left, top, width, height], which is never too small to see. */
  boxOf(item, from = this.from[item], to = this.to[item]) {
    const left = Math.round(pixelOf(this, from));
    const width = Math.round(pixelOf(this, to)) - left;
    const height = Math.max(1, Math.round(this.laneHeight * 0.76));
    return [left, Math.round(this.middleOf(item) - height / 2), Math.max(1, width > 3 ? width - 1 : width), height];
  }

  draw() {
    const { plot } = this;
    plot.width = Math.max(40, this.canvas.clientWidth - plot.left - RIGHT_MARGIN);
    const pen = freshPen(this.canvas);
    drawGrid(pen, this, plot.top, plot.height, true);
    within(pen, { ...plot, left: 0, width: plot.left }, () => this.drawLabels(pen));
    within(pen, plot, () => {
      this.drawBehind(pen);
      const bars = this.distinctBars();
      this.isDense = !bars;
      if (bars) bars.forEach(item => this.drawBar(pen, item));
      else this.drawDensity(pen);
      this.drawInFront(pen);
      for (const item of [this.found, this.hovered]) if (item >= 0) outline(pen, ...this.boxOf(item));
    });
    if (!this.y.isWhole) this.drawThumb(pen);
  }

  drawBehind() {}

  drawInFront() {}

  drawLabels(pen) {
    const [low, high] = this.visibleLanes;
    const stride = this.laneHeight >= 13 ? 1 : roundStep(22 / this.laneHeight);
    for (const lane of multiples(stride, low, high - 1)) {
      const label = shortened(pen, this.lanes.label(lane), this.plot.left - 12);
      const middle = this.topOf(lane + 0.5) + (lane === 0 && stride > 1 ? 6 : 1);
      write(pen, stride > 1 ? MUTED : INK, label, this.plot.left - 8, middle, 'right');
    }
  }

  /** Shows which of the lanes are in view, as a scroll bar would. */
  drawThumb(pen) {
    const { plot, y } = this;
    const height = Math.max(12, plot.height * y.length / y.max);
    const top = plot.top + (plot.height - height) * y.from / (y.max - y.length);
    fill(pen, '#c3cad4', plot.left + plot.width + 8, top, 4, height);
  }

  /** Returns the visible items, or null if there are too many to draw one by one. */
  distinctBars() {
    if (this.laneHeight < 2) return null;
    const bars = [];
    const [first, end] = this.visibleLanes;
    for (let lane = first; lane < end; lane++) {
      const [low, high] = this.lanes.touching(lane, this, this.x.from, this.x.to);
      if (bars.length + high - low > MOST_BARS) return null;
      for (let at = low; at < high; at++) bars.push(this.lanes.items[at]);
    }
    return bars;
  }

  drawBar(pen, item) {
    const box = this.boxOf(item);
    fill(pen, this.colour(item), ...box);
    this.drawName(pen, item, box);
  }

  drawName(pen, item, [left, top, width, height]) {
    const start = Math.max(left, this.plot.left);
    if (height >= 12 && fits(pen, this.ids[item], left + width - start - 6)) {
      write(pen, '#fff', this.ids[item], start + 4, top + height / 2 + 1);
    }
  }

  drawDensity(pen) {
    const { plot, x, from, to, lanes: { first, items } } = this;
    const [low, high] = this.visibleLanes;
    const rows = Math.min(high - low, plot.height);
    const density = new Density(plot.width, rows);
    const scale = plot.width / x.length;
    for (let lane = low; lane < high; lane++) {
      const row = Math.floor((lane - low) * rows / (high - low));
      for (let at = first[lane]; at < first[lane + 1] && from[items[at]] <= x.to; at++) {
        const item = items[at];
        if (to[item] >= x.from) density.add(row, (from[item] - x.from) * scale, (to[item] - x.from) * scale);
      }
    }
    density.paint(pen, (high - low) / rows, plot.left, this.topOf(low), (high - low) * this.laneHeight);
    for (let lane = low; this.laneHeight >= 5 && lane <= high; lane++) {
      fill(pen, '#fff', plot.left, Math.round(this.topOf(lane) - 1), plot.width, this.laneHeight < 10 ? 1 : 2);
    }
  }

  /** Returns the item under a point or within a few pixels of it, or -1. */
  itemAt(x, y) {
    const lane = Math.floor(this.y.at((y - this.plot.top) / this.plot.height));
    if (y < this.plot.top || lane >= this.lanes.count) return -1;
    if (x < this.plot.left) return this.lanes.count === this.ids.length ? this.lanes.items[lane] : -1;
    for (const reach of [0, 3]) {
      const [low, high] = this.lanes.touching(lane, this, valueAt(this, x - reach), valueAt(this, x + reach));
      if (low < high) return this.lanes.items[low];
    }
    return -1;
  }

  /** Brings an item to the middle, and zooms if it would be too small to read. */
  reveal(item) {
    const from = this.from[item];
    const length = Math.min(this.to[item], this.x.max) - from;
    const shown = clamp(this.x.length, 1.2 * length, 40 * Math.max(1, length));
    this.x.place(from + length / 2, 0.5, shown);
    this.y.place(this.lanes.laneOf[item] + 0.5, 0.5, 0);
  }
}
