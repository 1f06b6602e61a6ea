package dev.vicinity.engine;

import dev.vicinity.graph.internal.LiveIndex;
import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The standing deductions of one rule in a live engine, by what they read. A stateless job read the
 * items of its subset. A job with a tracker read one item, and a stretch of the tracker's state.
 */
final class RuleDeductions {
  private final Statistics statistics;
  private final @Nullable LiveTracker tracker;

  // Rows in order of time. A withdrawn deduction stays in them until it is next met.
  private final ObjectArrayList<@Nullable ObjectArrayList<Deduction>> byItem =
      new ObjectArrayList<>();
  private final ObjectArrayList<Deduction> ofAllItems = new ObjectArrayList<>();

  private final LiveIndex stretches = new LiveIndex(1);
  private final ObjectArrayList<@Nullable Deduction> byStretch = new ObjectArrayList<>();
  private final IntArrayList spareStretches = new IntArrayList();
  private final IntArrayList found = new IntArrayList();
  private final Impact footprint = new Impact();

  /** No deduction that is older than an item rests on it. */
  private long[] addedAt = new long[0];

  private @Nullable Deduction newest;

  RuleDeductions(Statistics statistics, @Nullable LiveTracker tracker) {
    this.statistics = statistics;
    this.tracker = tracker;
  }

  /** Takes a deduction that read some items and a stretch of the state, or else everything. */
  void add(Deduction deduction, int[] items, long stretch) {
    deduction.older = newest;
    if (newest != null) {
      newest.newer = deduction;
    }
    newest = deduction;
    if (stretch != Span.EMPTY) {
      restOn(deduction, stretch);
    } else if (items.length == 0) {
      append(ofAllItems, deduction);
    }
    for (int item : items) {
      byItem.size(Math.max(byItem.size(), item < byItem.size() ? 0 : item + 1 + item / 2));
      ObjectArrayList<Deduction> row = byItem.get(item);
      if (row == null) {
        row = ObjectArrayList.wrap(new Deduction[2], 0);
        byItem.set(item, row);
      }
      append(row, deduction);
    }
  }

  /** Notes an item that is new after some time. */
  void added(int item, long time) {
    if (newest != null) {
      addedAt = LongArrays.grow(addedAt, item + 1);
      addedAt[item] = time;
    }
  }

  /** Withdraws all that rests on an item which is about to go. */
  void removed(int item, Relaxation relaxation) {
    withdraw(item, 0, Deduction.NEVER, relaxation);
    if (item < byItem.size()) {
      byItem.set(item, null);
    }
  }

  /** Withdraws the deductions that read an item from one time on, and before another. */
  void withdraw(int item, long since, long until, Relaxation relaxation) {
    if (newest == null) {
      return;
    }
    long from = item < addedAt.length ? Math.max(since, addedAt[item]) : since;
    ObjectArrayList<Deduction> row = item < byItem.size() ? byItem.get(item) : null;
    if (row != null) {
      withdraw(row, from, until, relaxation);
    }
    withdraw(ofAllItems, from, until, relaxation);
    if (tracker != null && !stretches.isEmpty()) {
      footprint.clear();
      tracker.footprint(item, footprint);
      found.clear();
      stretches.collect(footprint.span, found);
      statistics.work += found.size();
      for (int i = 0; i < found.size(); i++) {
        Deduction deduction = byStretch.get(found.getInt(i));
        if (deduction != null && deduction.readBetween(from, until)) {
          withdraw(deduction, relaxation);
        }
      }
    }
  }

  /** The same for something that every deduction read. */
  void withdrawAll(long since, long until, Relaxation relaxation) {
    for (Deduction deduction = newest; deduction != null && deduction.lastRead >= since; ) {
      Deduction older = deduction.older;
      statistics.work++;
      if (deduction.readBetween(since, until)) {
        withdraw(deduction, relaxation);
      }
      deduction = older;
    }
  }

  private void withdraw(
      ObjectArrayList<Deduction> row, long since, long until, Relaxation relaxation) {
    int first = row.size();
    while (first > 0
        && (row.get(first - 1).isWithdrawn() || row.get(first - 1).lastRead >= since)) {
      Deduction deduction = row.get(--first);
      if (deduction.readBetween(since, until)) {
        withdraw(deduction, relaxation);
      }
    }
    statistics.work += row.size() - first;
    purge(row, first);
  }

  private void withdraw(Deduction deduction, Relaxation relaxation) {
    if (deduction.older != null) {
      deduction.older.newer = deduction.newer;
    }
    if (deduction.newer != null) {
      deduction.newer.older = deduction.older;
    } else {
      newest = deduction.older;
    }
    deduction.newer = null;
    deduction.older = null;
    if (deduction.stretch != Deduction.NONE) {
      stretches.put(deduction.stretch, Span.EMPTY);
      byStretch.set(deduction.stretch, null);
      spareStretches.add(deduction.stretch);
    }
    relaxation.withdraw(deduction);
  }

  private void restOn(Deduction deduction, long stretch) {
    deduction.stretch = spareStretches.isEmpty() ? byStretch.size() : spareStretches.popInt();
    if (deduction.stretch == byStretch.size()) {
      byStretch.add(deduction);
    }
    byStretch.set(deduction.stretch, deduction);
    stretches.put(deduction.stretch, stretch);
  }

  /** A row is purged each time that it has doubled. */
  private static void append(ObjectArrayList<Deduction> row, Deduction deduction) {
    Object[] room = ((ObjectArrayList<?>) row).elements();
    if (row.size() == room.length) {
      purge(row, 0);
      row.ensureCapacity(2 * row.size());
    }
    row.add(deduction);
  }

  private static void purge(ObjectArrayList<Deduction> row, int first) {
    int kept = first;
    for (int i = first; i < row.size(); i++) {
      if (!row.get(i).isWithdrawn()) {
        row.set(kept++, row.get(i));
      }
    }
    row.size(kept);
  }
}
