/** A lane for each bin with its items end to end, or for each colour with its vertices. */
class Groups extends LaneChart {
  constructor(canvas, data) {
    const size = data.ids.length;
    const group = column(data.group, size);
    const weight = column(data.weight ?? 1, size);
    const numbers = Array.from(new Set(group)).sort((a, b) => a - b);
    const laneOf = Int32Array.from(group, number => firstWhere(0, numbers.length, i => numbers[i] >= number));
    const order = indices(size).sort((a, b) => weight[b] - weight[a] || a - b);
    const totals = new Float64Array(numbers.length);
    const [from, to] = [new Float64Array(size), new Float64Array(size)];
    for (const item of order) {
      from[item] = totals[laneOf[item]];
      to[item] = totals[laneOf[item]] += weight[item];
    }
    const { capacity } = data;
    super(canvas, data.ids, from, to, new Span(0, Math.max(1, capacity ?? most(totals))), new Clock());
    Object.assign(this, { capacity, numbers, totals, isBins: data.drawing === 'bins' });
    this.name = this.isBins ? `Bins of ${formatNumber(capacity)}` : 'Vertices by colour';
    this.legend = this.isBins ? [[GRID, 'room left']] : [];
    this.arrange(new Lanes(order, laneOf, lane => (this.isBins
      ? `Bin ${numbers[lane]} \u00b7 ${formatShare(totals[lane], capacity)}`
      : `Colour ${numbers[lane]}`)));
  }

  colour(item) {
    return paletteColour(this.lanes.laneOf[item]);
  }

  drawBehind(pen) {
    const [low, high] = this.visibleLanes;
    for (let lane = low; this.isBins && this.laneHeight >= 2 && lane < high; lane++) {
      fill(pen, GRID, ...this.boxOf(this.lanes.items[this.lanes.first[lane]], 0, this.capacity));
    }
  }

  describe(item) {
    const lane = this.lanes.laneOf[item];
    const [number, total] = [String(this.numbers[lane]), formatNumber(this.totals[lane])];
    if (!this.isBins) {
      return { title: `Vertex ${this.ids[item]}`, facts: [['Colour', number], ['Vertices of that colour', total]] };
    }
    const facts = [
      ['Weight', formatNumber(this.to[item] - this.from[item])],
      ['Bin', number],
      ['Bin holds', `${total} of ${formatNumber(this.capacity)}`],
    ];
    return { title: `Item ${this.ids[item]}`, facts };
  }
}
