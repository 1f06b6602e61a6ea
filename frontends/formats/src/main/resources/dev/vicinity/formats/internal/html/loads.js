const MOST_LOADS_IN_VIEW = 8;
const LOAD_NAMES = {
  schedule: 'Load',
  windows: 'Load that no choice of starts avoids',
  conflict: 'Load with each task at its earliest',
};

/** Each resource's load against its capacity, on a Gantt chart's axis. Only those in view are computed. */
class Loads {
  constructor(canvas, list, gantt) {
    Object.assign(this, { canvas, list, gantt, resources: gantt.schedule.resources });
    const count = this.resources.length;
    this.rowHeight = gantt.schedule.job ? 36 : count <= 2 ? 84 : count <= 4 ? 52 : 44;
    // Half a row shows that the list goes on.
    const shown = count > MOST_LOADS_IN_VIEW ? MOST_LOADS_IN_VIEW - 0.5 : count;
    canvas.style.height = list.style.height = `${shown * this.rowHeight}px`;
    canvas.parentElement.style.height = `${count * this.rowHeight}px`;
  }

  draw() {
    const { canvas, rowHeight, list: { scrollTop } } = this;
    const pen = freshPen(canvas);
    drawGrid(pen, this.gantt, 0, canvas.clientHeight, false);
    const end = Math.min(this.resources.length, (scrollTop + canvas.clientHeight) / rowHeight);
    for (let row = Math.floor(scrollTop / rowHeight); row < end; row++) {
      this.drawResource(pen, this.resources[row], Math.round((row + 1) * rowHeight - scrollTop) - 2);
    }
  }

  drawResource(pen, resource, base) {
    const { plot: { left, width }, x: span, schedule } = this.gantt;
    const height = this.rowHeight - 10;
    const load = loadOf(resource, schedule).sample(span, width, Math.max);
    const offer = capacityOf(resource);
    const highest = offer.sample(span, width, Math.max);
    const lowest = offer.sample(span, width, Math.min);
    const ceiling = most(offer.values.filter(Number.isFinite), Math.max(1, resource.peak));
    const yOf = value => base - Math.ceil(height * Math.min(1, value / ceiling));
    eachRun(lowest, (value, x, length) => {
      if (value === 0) fill(pen, SHUTDOWN, left + x, base - height, length, height);
    });
    eachRun(load, (value, x, length) => {
      fill(pen, `${resource.colour ?? (schedule.job ? NEUTRAL : PALETTE[0])}99`, left + x, yOf(value), length, base - yOf(value));
    });
    eachRun(load.map((value, x) => (value > highest[x] ? value : 0)), (value, x, length) => {
      fill(pen, RED, left + x, yOf(value), length, base - yOf(value));
    });
    fill(pen, '#c3cad4', left, base, width, 1);
    let before = highest[0];
    eachRun(highest, (value, x, length) => {
      if (value < Infinity) fill(pen, INK, left + x, yOf(value) - 1, length, 1);
      fill(pen, NEUTRAL, left + x, Math.min(yOf(value), yOf(before)) - 1, 1, Math.abs(yOf(value) - yOf(before)));
      before = value;
    });
    const middle = base - height / 2;
    const limit = most(offer.values) === resource.capacity && resource.capacity < Infinity
      ? ` of ${formatNumber(resource.capacity)}` : '';
    write(pen, INK, shortened(pen, resource.name, left - 12), left - 8, middle - 7, 'right');
    write(pen, MUTED, shortened(pen, `peak ${formatNumber(resource.peak)}${limit}`, left - 12), left - 8, middle + 8, 'right');
  }

  /** Describes the resource and time under a point, or returns null. */
  describeAt(x, y) {
    const { gantt } = this;
    const resource = this.resources[Math.floor((y + this.list.scrollTop) / this.rowHeight)];
    if (!resource) return null;
    const load = loadOf(resource, gantt.schedule);
    const peak = ['Peak', formatNumber(resource.peak)];
    if (x < gantt.plot.left) return { title: resource.name, facts: [peak] };
    // A pixel shows the highest load under it, so that is the time to tell of.
    let time = Math.floor(valueAt(gantt, Math.floor(x)));
    const end = valueAt(gantt, Math.floor(x) + 1);
    for (let i = firstWhere(0, load.times.length, at => load.times[at] > time); load.times[i] < end; i++) {
      if (load.values[i + 1] > load.at(time)) time = load.times[i];
    }
    const capacity = capacityOf(resource).at(time);
    const facts = [
      ['At', gantt.clock.label(time)],
      ['Load', formatNumber(load.at(time))],
      ['Capacity', capacity < Infinity ? formatNumber(capacity) : 'no limit'],
      peak,
    ];
    return { title: resource.name, facts };
  }
}

/** Returns about the longest text that can stand under a resource's name. */
function widestPeak(capacity) {
  return capacity < Infinity ? `peak ${formatNumber(capacity)} of ${formatNumber(capacity)}` : 'peak 1,000,000';
}
