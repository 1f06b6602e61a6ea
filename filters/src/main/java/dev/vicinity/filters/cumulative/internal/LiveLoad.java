package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Impact;
import dev.vicinity.engine.LiveTracker;
import dev.vicinity.filters.internal.Profile;
import it.unimi.dsi.fastutil.ints.Int2IntRBTreeMap;
import java.util.Arrays;

/**
 * The profile of a resource in a live engine, and what each item has in it. At depth 0 a part may
 * change in any way. Above that it only grows, and a pop takes the growth out again.
 *
 * <p>As in {@link CompulsoryParts}, a rise concerns other tasks only where the tallest of them
 * would no longer fit. That is the tallest with something left to prune at depth 0.
 */
abstract class LiveLoad implements LiveTracker {
  // An item's fields, which lie together. Its height is in the high half of the third, and what it
  // counts for among the tallest in the low. The last is the depth at which it is on the trail.
  private static final int FROM = 0;
  private static final int TO = 1;
  private static final int HEIGHTS = 2;
  private static final int SAVED_AT = 3;
  private static final int FIELDS = 4;

  /** In place of a depth, for an item that never changes. */
  private static final int BLOCK = -1;

  final Profile profile = new Profile();
  final TimeAxis axis = new TimeAxis();
  final int capacity;

  private final Engine engine;
  private final int handle;
  private final long[] saved = new long[FIELDS];

  /** How many tasks that can still be pruned have each greatest height. */
  private final Int2IntRBTreeMap tall = new Int2IntRBTreeMap();

  private int tallest;
  private long[] fields = new long[0];

  LiveLoad(Engine engine, int capacity) {
    this.engine = engine;
    this.capacity = capacity;
    handle = engine.trail().register(this::restore);
  }

  @Override
  public final boolean finish(Domains domains, Delta delta, Impact stretch) {
    long peak = profile.peak();
    if (peak > Math.max(0, domains.min(capacity))) {
      long time = profile.startOfFirstAbove(Long.MIN_VALUE, Long.MAX_VALUE, peak - 1);
      axis.freeze();
      axis.spread(time, time + 1, stretch);
    }
    return delta.removeBelow(capacity, peak);
  }

  @Override
  public final void remove(int item) {
    int row = FIELDS * item;
    if (row < fields.length) {
      profile.add(fields[row + FROM], fields[row + TO], -height(row));
      count(row, 0);
      fields[row + TO] = fields[row + FROM];
      fields[row + HEIGHTS] = 0;
      fields[row + SAVED_AT] = 0;
    }
  }

  @Override
  public final void footprint(int item, Impact stretch) {
    int row = FIELDS * item;
    if (row < fields.length && height(row) > 0) {
      axis.spread(fields[row + FROM], fields[row + TO], stretch);
    }
  }

  @Override
  public final int watches() {
    return Demands.WATCHES;
  }

  /**
   * Puts a fixed load in the profile at once. Its first update has only to say whom it concerns.
   */
  final void putBlock(int item, long from, long to, int height) {
    int row = reserve(item);
    fields[row + FROM] = from;
    fields[row + TO] = to;
    fields[row + HEIGHTS] = (long) height << Integer.SIZE;
    fields[row + SAVED_AT] = BLOCK;
    profile.add(from, to, height);
  }

  final boolean isBlock(int item) {
    return FIELDS * item < fields.length && fields[FIELDS * item + SAVED_AT] == BLOCK;
  }

  final void updateBlock(int item, Domains domains, Impact impact) {
    int row = FIELDS * item;
    if (height(row) > 0) {
      spread(fields[row + FROM], fields[row + TO], domains.max(capacity), impact);
    }
  }

  /**
   * Takes in a task's compulsory part, which may be empty, and its least height.
   *
   * @param most the greatest height that the task may have, or 0 if it has nothing left to prune
   */
  final void updateTask(int item, long from, long to, int height, int most, Impact impact) {
    int row = reserve(item);
    long limit = engine.domains().max(capacity);
    if (engine.depth() == 0) {
      count(row, most);
    }
    if (fields[row + FROM] == fields[row + TO]) {
      fields[row + FROM] = from;
      fields[row + TO] = from;
    }
    long end = Math.max(from, to);
    if (from != fields[row + FROM] || end != fields[row + TO] || height != height(row)) {
      save(item);
      move(row, from, end, height, limit, impact);
    }
    if (most > 0 && most > limit - profile.peak()) {
      impact.recheck();
    }
  }

  private void move(int row, long from, long to, int height, long limit, Impact impact) {
    long oldFrom = fields[row + FROM];
    long oldTo = fields[row + TO];
    int oldHeight = height(row);
    if (from <= oldFrom && oldTo <= to && oldHeight <= height) {
      raise(oldFrom, oldTo, height - oldHeight, limit, impact);
      raise(from, oldFrom, height, limit, impact);
      raise(oldTo, to, height, limit, impact);
    } else {
      profile.add(oldFrom, oldTo, -oldHeight);
      if (oldFrom <= from && to <= oldTo && height <= oldHeight) {
        profile.add(from, to, height);
      } else {
        raise(from, to, height, limit, impact);
      }
    }
    fields[row + FROM] = from;
    fields[row + TO] = to;
    setHeight(row, height);
  }

  private void raise(long from, long to, int amount, long limit, Impact impact) {
    if (from < to && amount > 0 && profile.add(from, to, amount) + tallest > limit) {
      spread(from, to, limit, impact);
    }
  }

  private void spread(long from, long to, long limit, Impact impact) {
    long room = limit - tallest;
    long first = tallest == 0 || from >= to ? to : profile.startOfFirstAbove(from, to, room);
    if (first < to) {
      axis.spread(
          Math.max(from, first), Math.min(to, profile.endOfLastAbove(from, to, room)), impact);
    }
  }

  private void count(int row, int most) {
    int old = (int) fields[row + HEIGHTS];
    if (most == old) {
      return;
    }
    fields[row + HEIGHTS] += (long) most - old;
    if (most > 0) {
      tall.addTo(most, 1);
    }
    if (old > 0 && tall.addTo(old, -1) == 1) {
      tall.remove(old);
    }
    tallest = tall.isEmpty() ? 0 : tall.lastIntKey();
  }

  private int reserve(int item) {
    if (FIELDS * (item + 1L) > fields.length) {
      fields = Arrays.copyOf(fields, Math.multiplyExact(FIELDS, item + 1 + item / 2));
    }
    return FIELDS * item;
  }

  private int height(int row) {
    return (int) (fields[row + HEIGHTS] >> Integer.SIZE);
  }

  private void setHeight(int row, int height) {
    fields[row + HEIGHTS] += ((long) height - height(row)) << Integer.SIZE;
  }

  /** A level's many waves save an item once. */
  private void save(int item) {
    int row = FIELDS * item;
    if (engine.depth() > 0 && fields[row + SAVED_AT] != engine.depth()) {
      fields[row + SAVED_AT] = engine.depth();
      for (int field = FROM; field <= HEIGHTS; field++) {
        engine.trail().record(handle, row + field, fields[row + field]);
      }
    }
  }

  /** An item's three records are undone in a row, and the last of them restores it. */
  private void restore(int slot, long old) {
    int field = slot % FIELDS;
    int row = slot - field;
    saved[field] = old;
    if (field == FROM) {
      profile.add(fields[row + FROM], fields[row + TO], -height(row));
      fields[row + FROM] = saved[FROM];
      fields[row + TO] = saved[TO];
      fields[row + HEIGHTS] = saved[HEIGHTS];
      fields[row + SAVED_AT] = 0;
      profile.add(saved[FROM], saved[TO], height(row));
    }
  }
}
