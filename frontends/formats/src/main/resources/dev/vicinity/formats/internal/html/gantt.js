const MOST_OWN_ROWS = 200;
const MOST_LINKED_TASKS = 60;
const GANTT_NAMES = { schedule: 'Schedule', windows: 'Windows', conflict: 'Tasks in the conflict' };

/** A schedule's bars, or each task's window with a bar at its earliest start. */
class Gantt extends LaneChart {
  constructor(canvas, schedule) {
    const { earliest, latest, duration } = schedule;
    const to = duration.map((length, task) => Math.max(earliest[task], latest[task]) + length);
    super(canvas, schedule.ids, earliest, to, horizonOf(schedule), schedule.clock);
    this.schedule = schedule;
    this.name = GANTT_NAMES[schedule.kind];
    this.legend = [];
    this.chooseColours();
    if (schedule.kind !== 'schedule') this.legend.push(['#c7d6ed', 'window, with the task at its earliest']);
    if (schedule.release.some(time => time !== 0)) this.legend.push([MUTED, 'release', '\u25b6']);
    if (schedule.deadline.some(time => time < Infinity)) this.legend.push([RED, 'deadline', '\u25c0']);
    this.layouts = [['start', 'A row a task, by start'], ['file', 'A row a task, as in the file']];
    if (schedule.job) this.layouts.unshift(['machine', 'By machine']);
    else this.layouts.push(['packed', 'Fewest rows']);
    const crowded = this.ids.length > MOST_OWN_ROWS;
    const own = schedule.kind !== 'schedule' || !(schedule.job || crowded);
    this.setLayout(own ? 'start' : schedule.job ? 'machine' : 'packed');
  }

  setLayout(layout) {
    const { from, to, ids, schedule: { resources } } = this;
    const all = indices(ids.length);
    this.layout = layout;
    this.hasOwnRows = layout === 'start' || layout === 'file';
    const groups = layout === 'machine'
      ? resources.map(({ name, users }) => ({ name, members: users }))
      : [{ name: '', members: all }];
    const lanes = this.hasOwnRows
      ? Lanes.single(layout === 'file' ? all : leftToRight(all, from, to), ids)
      : Lanes.packed(groups, from, to);
    this.arrange(lanes, resources.flatMap(({ name, capacity }) => [name, widestPeak(capacity)]));
  }

  /** Moves to rows that have tasks at the times in view, if a zoom has left none on the screen. */
  seekTasks() {
    const { lanes, x, y, from } = this;
    if (this.distinctBars()?.length !== 0) return;
    if (this.layout === 'packed') y.place(0, 0, y.length);
    if (this.layout !== 'start') return;
    y.place(firstWhere(0, lanes.count, lane => from[lanes.items[lane]] >= x.at(0.5)), 0.5, y.length);
  }

  /** Colours an operation by its job, and a task by the resource that it takes most of. */
  chooseColours() {
    const { job, resources } = this.schedule;
    this.shades = job ?? new Int32Array(this.ids.length);
    if (job) this.legend.push([NEUTRAL, 'Colours tell jobs apart', '']);
    if (job || resources.length < 2 || resources.length > PALETTE.length) return;
    const shares = new Float64Array(this.ids.length);
    this.shades.fill(-1);
    this.legend.push([NEUTRAL, 'Main resource:', '']);
    resources.forEach((resource, index) => {
      resource.colour = paletteColour(index);
      this.legend.push([resource.colour, resource.name]);
      resource.users.forEach((task, i) => {
        const share = resource.demand[i] / clamp(resource.capacity, 1, NO_DEADLINE);
        if (share > shares[task]) [shares[task], this.shades[task]] = [share, index];
      });
    });
  }

  colour(task) {
    return this.shades[task] < 0 ? NEUTRAL : paletteColour(this.shades[task]);
  }

  describe(task) {
    return this.schedule.describe(task);
  }

  barOf(task) {
    return this.boxOf(task, this.from[task], this.from[task] + this.schedule.duration[task]);
  }

  drawBar(pen, task) {
    const bar = this.barOf(task);
    const [left, top, width, height] = bar;
    if (this.schedule.kind !== 'schedule') fill(pen, `${this.colour(task)}44`, ...this.boxOf(task));
    if (this.schedule.duration[task] === 0 && height >= 8) {
      for (const side of [-5, 5]) drawPointer(pen, INK, left + side, top + height / 2, -side);
    } else {
      fill(pen, this.colour(task), left, top, width, height);
      if (!this.hasOwnRows) this.drawName(pen, task, bar);
    }
  }

  /** Shades the times when every resource is shut down, and joins the tasks of a small plan. */
  drawBehind(pen) {
    const { plot, schedule: { resources } } = this;
    if (resources.length > 0 && resources.every(each => each.periods.length > 0)) {
      const open = new Float64Array(plot.width);
      for (const resource of resources) {
        capacityOf(resource).sample(this.x, plot.width, Math.max).forEach((value, x) => { open[x] += value; });
      }
      eachRun(open, (value, x, width) => {
        if (value === 0) fill(pen, `${SHUTDOWN}99`, plot.left + x, plot.top, width, plot.height);
      });
    }
    if (this.hasOwnRows && this.ids.length <= MOST_LINKED_TASKS) {
      this.ids.forEach((_, task) => this.drawLinks(pen, task, '#c3cad4'));
    }
  }

  drawInFront(pen) {
    const [low, high] = this.visibleLanes;
    if (this.hasOwnRows && this.laneHeight >= 6) {
      this.lanes.items.subarray(low, high).forEach(task => this.drawLimits(pen, task));
    }
    for (const task of [this.found, this.hovered].filter(each => each >= 0)) {
      this.drawLinks(pen, task, INK);
      this.drawLimits(pen, task);
    }
  }

  drawLimits(pen, task) {
    const { release, deadline } = this.schedule;
    const size = clamp(this.laneHeight / 3, 3, 6);
    if (release[task] !== 0) drawPointer(pen, MUTED, pixelOf(this, release[task]), this.middleOf(task), -size);
    drawPointer(pen, RED, pixelOf(this, deadline[task]), this.middleOf(task), size);
  }

  drawLinks(pen, task, colour) {
    const { schedule, from } = this;
    const sources = [
      ...schedule.predecessors(task).map(other => [other, from[other] + schedule.duration[other]]),
      ...schedule.lags(task).map(([other]) => [other, from[other]]),
    ];
    pen.strokeStyle = colour;
    pen.lineWidth = 1;
    pen.beginPath();
    for (const [other, time] of sources.slice(0, 200)) {
      const x = Math.round(pixelOf(this, time)) - 0.5;
      const y = Math.round(this.middleOf(task)) + 0.5;
      pen.moveTo(x, this.middleOf(other));
      pen.lineTo(x, y);
      pen.lineTo(pixelOf(this, from[task]), y);
    }
    pen.stroke();
  }
}

/** Draws a triangle with its tip at a point, and its base to the right if `size` is positive. */
function drawPointer(pen, colour, x, y, size) {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.moveTo(x, y);
  pen.lineTo(x + size, y - size);
  pen.lineTo(x + size, y + size);
  pen.fill();
}

/** Leaves out far-off deadlines and open windows, beside which the tasks would be specks. */
function horizonOf({ kind, earliest, duration, deadline }) {
  const first = least(earliest);
  const end = most(earliest.map((start, task) => start + duration[task]));
  const reach = kind === 'schedule' ? end + (end - first) / 2 : NO_DEADLINE - 2;
  const last = Math.max(first + 1, most(deadline.filter(time => time <= reach), end));
  const margin = (last - first) / 100;
  return new Span(first - margin, last + margin);
}
