// Columns of numbers, and searches in them.

/** Reads a column that the data gives as an array, or as one number if all are the same. */
function column(values, size) {
  return typeof values === 'number' ? new Float64Array(size).fill(values) : new Float64Array(values);
}

function indices(size) {
  return new Int32Array(size).map((_, index) => index);
}

function least(values, start = Infinity) {
  return values.reduce((a, b) => Math.min(a, b), start);
}

function most(values, start = -Infinity) {
  return values.reduce((a, b) => Math.max(a, b), start);
}

function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}

/** Returns the first index in [low, high) that passes a test which all later ones pass, or high. */
function firstWhere(low, high, test) {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A binary heap of numbers, least key first. */
class Heap {
  constructor(key) {
    this.key = key;
    this.items = [];
  }

  push(item) {
    const { items, key } = this;
    let at = items.length;
    for (; at > 0 && key(items[(at - 1) >> 1]) > key(item); at = (at - 1) >> 1) {
      items[at] = items[(at - 1) >> 1];
    }
    items[at] = item;
  }

  pop() {
    const { items, key } = this;
    const top = items[0];
    const last = items.pop();
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && key(items[child + 1]) < key(items[child])) child++;
      if (key(items[child]) >= key(last)) break;
      items[at] = items[child];
      at = child;
    }
    if (items.length > 0) items[at] = last;
    return top;
  }
}
