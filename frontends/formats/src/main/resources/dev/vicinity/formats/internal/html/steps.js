/** A function of time that has `values[i + 1]` from `times[i]` on, and `values[0]` before them. */
class Steps {
  constructor(times, values) {
    this.times = times;
    this.values = values;
  }

  at(time) {
    return this.values[firstWhere(0, this.times.length, i => this.times[i] > time)];
  }

  /** Folds all the values under each pixel with Math.max or Math.min, so no extreme is lost. */
  sample(span, width, extreme) {
    const { times, values } = this;
    const pixels = new Float64Array(width);
    let step = firstWhere(0, times.length, i => times[i] > span.from);
    for (let x = 0; x < width; x++) {
      const end = span.at((x + 1) / width);
      let value = values[step];
      while (step < times.length && times[step] < end) value = extreme(value, values[++step]);
      if (times[step] === end) step++;
      pixels[x] = value;
    }
    return pixels;
  }
}

/**
 * A resource's load. Of a propagated window it counts only the part that the task covers wherever it
 * starts. A conflict's tasks seldom have such parts, so they count where their bars are.
 */
function loadOf(resource, schedule) {
  if (resource.load) return resource.load;
  const { users, demand } = resource;
  const { earliest, duration } = schedule;
  const latest = schedule.kind === 'windows' ? schedule.latest : earliest;
  const parts = indices(users.length).filter(i => latest[users[i]] < earliest[users[i]] + duration[users[i]]);
  const ends = new Float64Array(2 * parts.length);
  parts.forEach((i, part) => {
    ends[2 * part] = latest[users[i]];
    ends[2 * part + 1] = earliest[users[i]] + duration[users[i]];
  });
  const times = ends.slice().sort().filter((time, i, all) => i === 0 || time !== all[i - 1]);
  const values = new Float64Array(times.length + 1);
  ends.forEach((time, end) => {
    values[firstWhere(0, times.length, i => times[i] > time)] += (end % 2 ? -1 : 1) * demand[parts[end >> 1]];
  });
  for (let i = 1; i < values.length; i++) values[i] += values[i - 1];
  resource.peak = most(values);
  return (resource.load = new Steps(times, values));
}

/** A resource's capacity with its calendar. Infinity stands for no limit. */
function capacityOf(resource) {
  if (resource.offer) return resource.offer;
  const times = [];
  const values = [resource.capacity];
  for (const { from, to, capacity } of resource.periods) {
    if (times.at(-1) === from) {
      times.pop();
      values.pop();
    }
    times.push(from, to);
    values.push(capacity, resource.capacity);
  }
  return (resource.offer = new Steps(times, values));
}

/** Calls back with the value, start and length of each stretch of equal values. */
function eachRun(values, visit) {
  for (let start = 0, end = 1; end <= values.length; end++) {
    if (values[end] !== values[start]) {
      visit(values[start], start, end - start);
      start = end;
    }
  }
}
