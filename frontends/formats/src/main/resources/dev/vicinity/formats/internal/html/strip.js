/** Rectangles in a strip, with height upwards. They are to scale unless the strip would be a sliver. */
class Strip {
  constructor(canvas, data) {
    const size = data.ids.length;
    Object.assign(this, { canvas, ids: data.ids, clock: new Clock(), hovered: -1, found: -1 });
    [this.left, this.bottom, this.width, this.height] =
      [data.x, data.y, data.width, data.height].map(values => column(values, size));
    const top = most(this.bottom.map((y, box) => y + this.height[box]), 1);
    this.name = `Strip ${formatNumber(data.stripWidth)} wide`;
    this.legend = [[GRID, 'unused']];
    this.x = new Span(0, Math.max(1, data.stripWidth));
    // Like every chart's, this axis runs down the screen, so it holds heights negated.
    this.y = new Span(-top, 0);
    this.margin = marginFor([formatNumber(top)]);
    canvas.style.height = `${AXIS_HEIGHT + TALLEST_PLOT + 8}px`;
  }

  layOut() {
    const room = Math.max(40, this.canvas.clientWidth - this.margin - RIGHT_MARGIN);
    const ratio = this.x.max / -this.y.min;
    const width = Math.round(Math.min(room, Math.max(240, TALLEST_PLOT * ratio)));
    const height = Math.round(clamp(width / ratio, 120, TALLEST_PLOT));
    this.plot = { left: this.margin + Math.floor((room - width) / 2), top: AXIS_HEIGHT, width, height };
    this.canvas.style.height = `${AXIS_HEIGHT + height + 8}px`;
    // A tall strip is zoomed in height alone until it is to scale.
    const stretch = (width / this.x.length) / (height / this.y.length);
    this.x.shortest = stretch > 1.5 ? this.x.length : 2;
  }

  yOf(height) {
    return this.plot.top + clamp(this.y.fractionOf(-height), -0.1, 1.1) * this.plot.height;
  }

  boxOf(box) {
    const left = Math.round(pixelOf(this, this.left[box]));
    const top = Math.round(this.yOf(this.bottom[box] + this.height[box]));
    const width = Math.round(pixelOf(this, this.left[box] + this.width[box])) - left;
    const height = Math.round(this.yOf(this.bottom[box])) - top;
    return [left, top, Math.max(1, width - 1), Math.max(1, height - 1)];
  }

  draw() {
    this.layOut();
    const { plot, x, y, left, bottom, width, height } = this;
    const pen = freshPen(this.canvas);
    drawGrid(pen, this, plot.top, plot.height, true);
    for (const [value] of numberTicks(y, plot.height / 50)) {
      write(pen, MUTED, formatNumber(-value), plot.left - 8, this.yOf(-value), 'right');
    }
    fill(pen, GRID, plot.left, plot.top, plot.width, plot.height);
    const visible = indices(left.length).filter(box => left[box] <= x.to && left[box] + width[box] >= x.from
      && -bottom[box] >= y.from && -bottom[box] - height[box] <= y.to);
    within(pen, plot, () => {
      this.isDense = visible.length > MOST_BARS;
      if (this.isDense) this.drawDensity(pen, visible);
      else visible.forEach(box => this.drawBox(pen, box));
      for (const box of [this.found, this.hovered]) if (box >= 0) outline(pen, ...this.boxOf(box));
    });
  }

  drawBox(pen, box) {
    const [left, top, width, height] = this.boxOf(box);
    fill(pen, paletteColour(box), left, top, width, height);
    if (height >= 13 && fits(pen, this.ids[box], width - 4)) {
      write(pen, '#fff', this.ids[box], left + width / 2, top + height / 2 + 1, 'center');
    }
  }

  drawDensity(pen, boxes) {
    const { plot } = this;
    const density = new Density(plot.width, plot.height);
    for (const box of boxes) {
      const from = pixelOf(this, this.left[box]) - plot.left;
      const to = pixelOf(this, this.left[box] + this.width[box]) - plot.left;
      const first = Math.max(0, Math.round(this.yOf(this.bottom[box] + this.height[box]) - plot.top));
      const end = Math.min(plot.height, Math.round(this.yOf(this.bottom[box]) - plot.top));
      for (let row = first; row < end; row++) density.add(row, from, to);
    }
    density.paint(pen, 1, plot.left, plot.top, plot.height);
  }

  itemAt(x, y) {
    const [across, down] = [(x - this.plot.left) / this.plot.width, (y - this.plot.top) / this.plot.height];
    if (Math.min(across, down) < 0 || Math.max(across, down) > 1) return -1;
    const [along, up] = [this.x.at(across), -this.y.at(down)];
    return this.left.findIndex((left, box) => left <= along && along < left + this.width[box]
      && this.bottom[box] <= up && up < this.bottom[box] + this.height[box]);
  }

  reveal(box) {
    const [width, height] = [this.width[box], this.height[box]];
    this.x.place(this.left[box] + width / 2, 0.5, clamp(this.x.length, width, 20 * width));
    this.y.place(-this.bottom[box] - height / 2, 0.5, clamp(this.y.length, height, 20 * height));
  }

  describe(box) {
    const values = { x: this.left, y: this.bottom, Width: this.width, Height: this.height };
    return { title: this.ids[box], facts: Object.entries(values).map(([name, all]) => [name, formatNumber(all[box])]) };
  }
}
