package dev.vicinity.minizinc.internal.read;

import dev.vicinity.solver.Model;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** A constant set of integers. It is empty when its low end is above its high end. */
public final class Ranges implements Value {
  static final Ranges ALL = between(-INFINITY, INFINITY);
  static final Ranges BOOLEAN = between(0, 1);

  /** Low, high, low, high and so on, ascending, with at least one pair. */
  private final long[] ends;

  private Ranges(long... ends) {
    this.ends = ends;
  }

  static Ranges between(long low, long high) {
    return new Ranges(low, high);
  }

  static Ranges of(long[] values) {
    Arrays.sort(values);
    LongArrayList ends = new LongArrayList();
    for (int i = 0; i < values.length; i++) {
      if (i > 0 && values[i] - 1 <= values[i - 1]) {
        ends.set(ends.size() - 1, values[i]);
      } else {
        ends.add(values[i]);
        ends.add(values[i]);
      }
    }
    return ends.isEmpty() ? between(1, 0) : new Ranges(ends.toLongArray());
  }

  public long low() {
    return ends[0];
  }

  public long high() {
    return ends[ends.length - 1];
  }

  boolean hasHoles() {
    return ends.length > 2;
  }

  public boolean contains(long value) {
    for (int i = 0; i < ends.length; i += 2) {
      if (ends[i] <= value && value <= ends[i + 1]) {
        return true;
      }
    }
    return false;
  }

  /** The low and the high end of each part, in pairs. */
  public long[] ends() {
    return ends.clone();
  }

  /** The ends, less an offset, of the parts that a variable with that offset can reach. */
  public int[] withinLimits(long offset) {
    IntArrayList pairs = new IntArrayList(ends.length);
    for (int i = 0; i < ends.length; i += 2) {
      long low = Math.max(ends[i], Math.subtractExact(offset, Model.MAX_VALUE));
      long high = Math.min(ends[i + 1], Math.addExact(offset, Model.MAX_VALUE));
      if (low <= high) {
        pairs.add((int) (low - offset));
        pairs.add((int) (high - offset));
      }
    }
    return pairs.toIntArray();
  }
}
