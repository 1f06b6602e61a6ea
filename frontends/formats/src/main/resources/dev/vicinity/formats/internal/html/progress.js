const SERIES = [['objective', 'Best answer', PALETTE[0]], ['bound', 'Bound', PALETTE[1]]];

/** The best answer and the bound against the time of the run. */
class Progress {
  constructor(canvas, { progress, seconds, objective, bound, objectiveOffset }) {
    this.canvas = canvas;
    this.scale = new Clock(undefined, undefined, objectiveOffset);
    const end = Math.max(seconds, progress.at(-1).seconds);
    this.milestones = [...progress, { seconds: end, objective, bound }];
    const values = this.milestones.flatMap(each => [each.objective, each.bound]).filter(Number.isFinite);
    const [low, high] = [least(values), most(values)];
    const margin = Math.max(0.5, (high - low) / 10);
    this.x = new Span(0, end);
    this.y = new Span(low - margin, high + margin);
    this.left = marginFor([this.scale.label(high)]);
  }

  draw() {
    const { canvas, left } = this;
    const pen = freshPen(canvas);
    const [width, height] = [Math.max(40, canvas.clientWidth - left - RIGHT_MARGIN), canvas.clientHeight - AXIS_HEIGHT];
    this.plot = { left, top: 0, width, height };
    for (const [value, label] of numberTicks(this.y, 5, this.scale)) {
      fill(pen, GRID, left, Math.round(this.yOf(value)), width, 1);
      write(pen, MUTED, label, left - 8, Math.max(6, this.yOf(value)), 'right');
    }
    for (const seconds of multiples(roundStep(Math.max(0.001, this.x.length * 95 / width)), 0, this.x.to)) {
      fill(pen, GRID, Math.round(pixelOf(this, seconds)), 0, 1, height);
      write(pen, MUTED, `${formatNumber(seconds)} s`, pixelOf(this, seconds), height + 12, 'center');
    }
    for (const [field, , colour] of SERIES) this.drawSeries(pen, field, colour);
  }

  yOf(value) {
    return (1 - this.y.fractionOf(value)) * this.plot.height;
  }

  drawSeries(pen, field, colour) {
    let level;
    pen.beginPath();
    for (const milestone of this.milestones.filter(each => each[field] !== undefined)) {
      const [x, y] = [pixelOf(this, milestone.seconds), this.yOf(milestone[field])];
      pen.lineTo(x, level ?? y);
      pen.lineTo(x, y);
      if (y !== level) fill(pen, colour, x - 2.5, y - 2.5, 5, 5);
      level = y;
    }
    pen.strokeStyle = colour;
    pen.lineWidth = 2;
    pen.stroke();
  }

  describeAt(x) {
    const milestone = this.milestones.findLast(each => each.seconds <= valueAt(this, x + 3));
    if (!milestone) return null;
    const known = SERIES.filter(([field]) => milestone[field] !== undefined);
    return {
      title: `After ${formatSeconds(milestone.seconds)}`,
      facts: known.map(([field, name]) => [name, this.scale.label(milestone[field])]),
    };
  }
}
