package dev.vicinity.filters.internal.combinatorial;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * A count is the number of distinct values that some variables take: NVALUE.
 *
 * <p>The values of the fixed variables are <em>taken</em>. The count is at least their number, plus
 * one for each of some disjoint ranges of variables that can have none of them (Beldiceanu, 2001).
 * It is at most their number plus the variables that can have another value, and at most the size
 * of the union of all ranges. Where the count allows no new value, or needs every one, the open
 * variables are narrowed. A run costs the open variables times the taken values.
 */
public final class ValueCount implements Propagator {
  // The notes of its changes.
  private static final int COUNT = 0;
  private static final int NO_NEW_VALUE = 1;
  private static final int EVERY_NEW_VALUE = 2;

  private final int[] variables;
  private final int count;

  /** Scratch: the taken values in rising order, and the variables that can have another. */
  private final IntArrayList taken = new IntArrayList();

  private final IntArrayList free = new IntArrayList();

  /** Scratch: ranges, each as two ints of which the first orders them. */
  private final LongArrayList ranges = new LongArrayList();

  /** The array is not copied. */
  public ValueCount(int[] variables, int count) {
    this.variables = variables;
    this.count = count;
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    for (int variable : variables) {
      watches.add(variable, Change.ANY);
    }
    watches.add(count, Change.BOUNDS);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    gatherTaken(domains);
    store.charge(variables.length * (2 + Math.min(taken.size(), Long.SIZE)));
    int least = taken.size() + sortOpen(domains);
    long most = Math.min(taken.size() + free.size(), unionOfRanges(domains));
    store.note(COUNT);
    if (!store.keep(count, least, most)) {
      return false;
    }
    boolean noNew = domains.max(count) == taken.size();
    store.note(noNew ? NO_NEW_VALUE : EVERY_NEW_VALUE);
    if (noNew || domains.min(count) == taken.size() + free.size()) {
      for (int i = 0; i < free.size(); i++) {
        if (!(noNew ? keepTaken(free.getInt(i), store) : removeTaken(free.getInt(i), store))) {
          return false;
        }
      }
    }
    return true;
  }

  /** What follows from the taken values alone needs one variable for each. */
  @Override
  public boolean explain(Reason reason) {
    boolean noNew = reason.note() == NO_NEW_VALUE;
    if (!noNew && !(reason.note() == COUNT && reason.raisesMin())) {
      return false;
    }
    long needed = noNew ? variables.length : reason.to() + 1;
    IntSet values = new IntOpenHashSet();
    IntArrayList holders = new IntArrayList();
    for (int i = 0; i < variables.length && holders.size() < needed; i++) {
      int value = reason.min(variables[i]);
      if (value == reason.max(variables[i]) && values.add(value)) {
        holders.add(variables[i]);
      }
    }
    if (noNew) {
      reason.atMost(count, reason.max(count));
    } else if (holders.size() < needed) {
      return false;
    }
    holders.forEach(reason::bounds);
    return true;
  }

  private void gatherTaken(Domains domains) {
    taken.clear();
    for (int variable : variables) {
      if (domains.isFixed(variable)) {
        taken.add(domains.min(variable));
      }
    }
    int[] values = taken.elements();
    IntArrays.quickSort(values, 0, taken.size());
    int distinct = 0;
    for (int i = 0; i < taken.size(); i++) {
      if (i == 0 || values[i] != values[distinct - 1]) {
        values[distinct++] = values[i];
      }
    }
    taken.size(distinct);
  }

  /** Finds the free variables, and gives how many new values the open ones need. */
  private int sortOpen(Domains domains) {
    free.clear();
    ranges.clear();
    for (int variable : variables) {
      if (!domains.isFixed(variable)) {
        int shared = 0;
        for (int i = 0; i < taken.size(); i++) {
          shared += domains.contains(variable, taken.getInt(i)) ? 1 : 0;
        }
        if (shared < domains.size(variable)) {
          free.add(variable);
        }
        if (shared == 0) {
          addRange(domains.max(variable), domains.min(variable));
        }
      }
    }
    LongArrays.quickSort(ranges.elements(), 0, ranges.size());
    int needed = 0;
    long end = Long.MIN_VALUE;
    for (int i = 0; i < ranges.size(); i++) {
      if ((int) ranges.getLong(i) > end) {
        end = ranges.getLong(i) >> Integer.SIZE;
        needed++;
      }
    }
    return needed;
  }

  private long unionOfRanges(Domains domains) {
    ranges.clear();
    for (int variable : variables) {
      addRange(domains.min(variable), domains.max(variable));
    }
    LongArrays.quickSort(ranges.elements(), 0, ranges.size());
    long size = 0;
    long end = Integer.MIN_VALUE;
    for (int i = 0; i < ranges.size(); i++) {
      long low = Math.max(end + 1, ranges.getLong(i) >> Integer.SIZE);
      int high = (int) ranges.getLong(i);
      end = Math.max(end, high);
      size += Math.max(0, end - low + 1);
    }
    return size;
  }

  private void addRange(int key, int other) {
    ranges.add(((long) key << Integer.SIZE) | Integer.toUnsignedLong(other));
  }

  private boolean keepTaken(int variable, Store store) {
    long previous = Integer.MIN_VALUE;
    for (int i = 0; i < taken.size(); i++) {
      if (!store.removeRange(variable, previous + 1, taken.getInt(i) - 1L)) {
        return false;
      }
      previous = taken.getInt(i);
    }
    return store.removeAbove(variable, previous);
  }

  private boolean removeTaken(int variable, Store store) {
    for (int i = 0; i < taken.size(); i++) {
      if (!store.removeRange(variable, taken.getInt(i), taken.getInt(i))) {
        return false;
      }
    }
    return true;
  }
}
