const NO_DEADLINE = 2147483647;
const MOST_FACTS = 8;

/**
 * The tasks of a run. Each starts between `earliest` and `latest`, which are the same in a schedule.
 * A conflict's tasks have the windows that the input gives them.
 */
class Schedule {
  constructor(data) {
    const size = data.ids.length;
    this.data = data;
    this.ids = data.ids;
    this.kind = data.drawing;
    this.clock = new Clock(data.originMillis, data.unitMillis, data.timeOffset);
    this.duration = column(data.duration, size);
    this.release = column(data.release, size);
    this.deadline = column(data.deadline, size).map(time => (time === NO_DEADLINE ? Infinity : time));
    this.job = data.job === undefined ? null : column(data.job, size);
    if (this.kind === 'conflict') {
      this.earliest = this.release;
      this.latest = this.deadline.map((time, task) => time - this.duration[task]);
    } else {
      this.earliest = column(data.earliest, size);
      this.latest = this.kind === 'windows' ? column(data.latest, size) : this.earliest;
    }
    this.firstArc = new Int32Array(size + 1);
    column(data.predecessorCount, size).forEach((count, task) => {
      this.firstArc[task + 1] = this.firstArc[task] + count;
    });
    this.offsets = column(data.predecessorOffset, this.firstArc[size]);
    this.resources = data.resources.map(readResource);
    data.periodResource.forEach((resource, i) => this.resources[resource].periods.push(
      { from: data.periodFrom[i], to: data.periodTo[i], capacity: data.periodCapacity[i] }));
    if (this.kind === 'conflict') this.resources = this.resources.filter(each => each.users.length > 0);
  }

  predecessors(task) {
    return Array.from(this.offsets.subarray(this.firstArc[task], this.firstArc[task + 1]), offset => task - offset);
  }

  /** Returns [other, lag] for each task whose start this one's start must follow by a lag. */
  lags(task) {
    const { lagFrom, lagTo = [], lag } = this.data;
    const found = [];
    for (let arc = lagTo.indexOf(task); arc >= 0; arc = lagTo.indexOf(task, arc + 1)) {
      found.push([lagFrom[arc], lag[arc]]);
    }
    return found;
  }

  demands(task) {
    return this.resources.flatMap(({ name, users, demand }) => {
      const at = firstWhere(0, users.length, i => users[i] >= task);
      return users[at] === task ? [[name, formatNumber(demand[at])]] : [];
    });
  }

  describe(task) {
    const { clock, ids } = this;
    const facts = [];
    if (this.kind === 'schedule') {
      facts.push(['Start', clock.label(this.earliest[task])]);
      facts.push(['End', clock.label(this.earliest[task] + this.duration[task])]);
    } else if (this.kind === 'windows') {
      facts.push(['Earliest start', clock.label(this.earliest[task])]);
      facts.push(['Latest start', clock.label(this.latest[task])]);
    }
    facts.push(['Duration', clock.length(this.duration[task])]);
    if (this.release[task] !== 0 || clock.offset || this.kind === 'conflict') {
      facts.push(['Release', clock.label(this.release[task])]);
    }
    if (this.deadline[task] < Infinity) facts.push(['Deadline', clock.label(this.deadline[task])]);
    facts.push(...firstFacts(this.demands(task)));
    const links = [
      ...this.predecessors(task).map(other => ['After', ids[other]]),
      ...this.lags(task).map(([other, lag]) => ['After start of', `${ids[other]}, lag ${clock.length(lag)}`]),
    ];
    return { title: ids[task], facts: [...facts, ...firstFacts(links)] };
  }
}

function readResource({ name, capacity = Infinity, userSteps, demand }) {
  let user = 0;
  const users = new Int32Array(userSteps).map(step => (user += step));
  return { name, capacity, users, demand: column(demand, users.length), periods: [] };
}

function firstFacts(facts) {
  const more = facts.length - MOST_FACTS;
  return more > 1 ? [...facts.slice(0, MOST_FACTS), ['', `and ${formatNumber(more)} more`]] : facts;
}
