/**
 * Items dealt into the rows of a chart. Those of a lane do not overlap, and are in order, so the
 * visible ones can be found by bisection.
 */
class Lanes {
  /** `order` has the items from left to right, and `laneOf` gives each item's lane. */
  constructor(order, laneOf, label) {
    this.laneOf = laneOf;
    this.label = label;
    this.count = most(laneOf, 0) + 1;
    this.first = new Int32Array(this.count + 1);
    for (const lane of laneOf) this.first[lane + 1]++;
    for (let lane = 0; lane < this.count; lane++) this.first[lane + 1] += this.first[lane];
    const next = this.first.slice();
    this.items = new Int32Array(order.length);
    for (const item of order) this.items[next[laneOf[item]]++] = item;
  }

  /** A lane for each item, in the given order. */
  static single(order, ids) {
    const laneOf = new Int32Array(order.length);
    order.forEach((item, lane) => { laneOf[item] = lane; });
    return new Lanes(order, laneOf, lane => ids[order[lane]]);
  }

  /** As few lanes as each of some {name, members} needs. Every item is a member of one. */
  static packed(groups, from, to) {
    const laneOf = new Int32Array(from.length);
    const order = new Int32Array(from.length);
    const names = [];
    let placed = 0;
    for (const { name, members } of groups) {
      const busy = new Heap(item => to[item]);
      const free = new Heap(lane => lane);
      for (const item of leftToRight(members, from, to)) {
        while (busy.items.length > 0 && to[busy.items[0]] <= from[item]) free.push(laneOf[busy.pop()]);
        laneOf[item] = free.items.length > 0 ? free.pop() : names.push(name) - 1;
        busy.push(item);
        order[placed++] = item;
      }
    }
    return new Lanes(order, laneOf, lane => names[lane]);
  }

  /** Returns the positions [low, high) in `items` of a lane's items that touch [left, right]. */
  touching(lane, { from, to }, left, right) {
    const { items, first } = this;
    const low = firstWhere(first[lane], first[lane + 1], at => to[items[at]] >= left);
    return [low, firstWhere(low, first[lane + 1], at => from[items[at]] > right)];
  }
}

function leftToRight(items, from, to) {
  return items.slice().sort((a, b) => from[a] - from[b] || to[a] - to[b] || a - b);
}
