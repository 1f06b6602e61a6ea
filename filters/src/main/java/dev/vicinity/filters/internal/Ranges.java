package dev.vicinity.filters.internal;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/** A set of values, as closed ranges in rising order that do not touch. */
public final class Ranges {
  private final LongArrayList ends = new LongArrayList();

  /** Takes the first and the last value of each range, in order. */
  public static Ranges of(int... runs) {
    Ranges values = new Ranges();
    for (int at = 0; at < runs.length; at += 2) {
      values.add(runs[at], runs[at + 1]);
    }
    return values;
  }

  /** Adds a range that lies above all the others. An empty one changes nothing. */
  public void add(long first, long last) {
    if (first > last) {
      return;
    }
    if (!ends.isEmpty() && ends.topLong() == first - 1) {
      ends.popLong();
    } else {
      ends.add(first);
    }
    ends.add(last);
  }

  public int count() {
    return ends.size() / 2;
  }

  public long first(int range) {
    return ends.getLong(2 * range);
  }

  public long last(int range) {
    return ends.getLong(2 * range + 1);
  }

  /** The number of values. */
  public long size() {
    long size = 0;
    for (int range = 0; range < count(); range++) {
      size += last(range) - first(range) + 1;
    }
    return size;
  }

  /** The least value from a given one on, or {@link Long#MAX_VALUE} if there is none. */
  public long from(long value) {
    int low = 0;
    for (int high = count(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (last(middle) < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == count() ? Long.MAX_VALUE : Math.max(value, first(low));
  }

  public boolean meets(Ranges other) {
    for (int range = 0; range < count(); range++) {
      if (other.from(first(range)) <= last(range)) {
        return true;
      }
    }
    return false;
  }

  /** All the other values of a long. */
  public Ranges complement() {
    Ranges others = new Ranges();
    long from = Long.MIN_VALUE;
    for (int range = 0; range < count(); range++) {
      others.add(from, first(range) - 1);
      from = last(range) + 1;
    }
    others.add(from, Long.MAX_VALUE);
    return others;
  }
}
