package dev.vicinity.filters.cumulative;

import dev.vicinity.engine.Batch;
import dev.vicinity.engine.Domains;
import dev.vicinity.filters.internal.Load;
import dev.vicinity.filters.internal.PointProfile;
import java.util.function.IntConsumer;

/**
 * Raises the profile for many tasks in three parallel passes: over runs of tasks to read what grew,
 * over slabs of time to add it, and over the runs again to see whom it concerns. Sums commute, so
 * the profile is that of one task at a time. A tree of steps has one slab.
 */
final class BatchRaise {
  private static final int RUN = 256;
  private static final int SLABS = 16;
  private static final int SAVE_PART = 1;
  private static final int SAVE_HEIGHT = 2;

  private final Demands demands;
  private final Parts parts;
  private final Load profile;
  private final long tallest;
  private final Batch batch;
  private final Domains domains;
  private final IntConsumer reading = this::read;
  private final IntConsumer raising = this::raiseSlab;
  private final IntConsumer assessing = this::assess;
  private final long[] slabPeaks = new long[SLABS];

  // By position in the batch.
  private long[] oldParts = new long[0];
  private long[] newParts = new long[0];
  private int[] oldHeights = new int[0];
  private int[] newHeights = new int[0];
  private byte[] saves = new byte[0];

  // By run: the hull of its parts that changed.
  private long[] runFrom = new long[0];
  private long[] runTo = new long[0];

  private int runs;
  private int depth;
  private long origin;
  private long slabWidth;

  /** Takes the batch that the engine fills anew for each call. */
  BatchRaise(Demands demands, Parts parts, long tallest, Batch batch, Domains domains) {
    this.demands = demands;
    this.parts = parts;
    this.tallest = tallest;
    this.batch = batch;
    this.domains = domains;
    profile = parts.profile;
  }

  void update(int engineDepth) {
    depth = engineDepth;
    runs = (batch.size() + RUN - 1) / RUN;
    if (saves.length < batch.size()) {
      allocate(runs);
    }
    batch.share(runs, reading);
    for (int position = 0; depth > 0 && position < batch.size(); position++) {
      if ((saves[position] & SAVE_HEIGHT) != 0) {
        parts.saveHeight(batch.item(position), oldHeights[position]);
      }
      if ((saves[position] & SAVE_PART) != 0) {
        parts.savePart(batch.item(position), oldParts[position]);
      }
    }
    raise();
    if (!batch.filtersAll()) {
      batch.share(runs, assessing);
    }
  }

  private void allocate(int mostRuns) {
    oldParts = new long[RUN * mostRuns];
    newParts = new long[RUN * mostRuns];
    oldHeights = new int[RUN * mostRuns];
    newHeights = new int[RUN * mostRuns];
    saves = new byte[RUN * mostRuns];
    runFrom = new long[mostRuns];
    runTo = new long[mostRuns];
  }

  private void read(int run) {
    long from = Long.MAX_VALUE;
    long to = Long.MIN_VALUE;
    for (int position = RUN * run; position < end(run); position++) {
      int task = batch.item(position);
      long old = parts.part(task);
      int oldHeight = parts.height(task);
      long part = demands.compulsoryPart(domains, task);
      int height = domains.min(demands.height(task));
      oldParts[position] = old;
      newParts[position] = part;
      oldHeights[position] = oldHeight;
      newHeights[position] = height;
      int save = part != old && parts.setPart(task, part, depth) ? SAVE_PART : 0;
      save |= height != oldHeight && parts.setHeight(task, height, depth) ? SAVE_HEIGHT : 0;
      saves[position] = (byte) save;
      if (part != 0 && (part != old || height != oldHeight)) {
        from = Math.min(from, Parts.from(part));
        to = Math.max(to, Parts.to(part));
      }
    }
    runFrom[run] = from;
    runTo[run] = to;
  }

  private void raise() {
    long from = Long.MAX_VALUE;
    long to = Long.MIN_VALUE;
    for (int run = 0; run < runs; run++) {
      from = Math.min(from, runFrom[run]);
      to = Math.max(to, runTo[run]);
    }
    if (from > to) {
      return;
    }
    origin = from;
    if (profile instanceof PointProfile cells) {
      slabWidth = (to - from + SLABS - 1) / SLABS;
      batch.share(SLABS, raising);
      for (long peak : slabPeaks) {
        cells.reach(peak);
      }
    } else {
      slabWidth = to - from;
      raiseSlab(0);
    }
  }

  private void raiseSlab(int slab) {
    long low = origin + slab * slabWidth;
    long high = low + slabWidth;
    long peak = 0;
    for (int run = 0; run < runs; run++) {
      if (runFrom[run] < high && runTo[run] > low) {
        for (int position = RUN * run; position < end(run); position++) {
          long from = Math.max(low, Parts.from(newParts[position]));
          long to = Math.min(high, Parts.to(newParts[position]));
          if (from < to) {
            peak = Math.max(peak, raiseWithin(position, from, to));
          }
        }
      }
    }
    slabPeaks[slab] = peak;
  }

  private long raiseWithin(int position, long from, long to) {
    int height = newHeights[position];
    if (oldParts[position] == 0) {
      return add(from, to, height);
    }
    long oldFrom = Math.min(to, Math.max(from, Parts.from(oldParts[position])));
    long oldTo = Math.min(to, Math.max(from, Parts.to(oldParts[position])));
    long sides = Math.max(add(from, oldFrom, height), add(oldTo, to, height));
    return Math.max(sides, add(oldFrom, oldTo, height - oldHeights[position]));
  }

  private long add(long from, long to, int amount) {
    if (from == to || amount == 0) {
      return 0;
    }
    return profile instanceof PointProfile cells
        ? cells.addToCells(from, to, amount)
        : profile.add(from, to, amount);
  }

  private void assess(int run) {
    long capacity = domains.max(demands.capacity);
    long room = capacity - tallest;
    for (int position = RUN * run; position < end(run); position++) {
      long old = oldParts[position];
      long part = newParts[position];
      if (newHeights[position] != oldHeights[position]) {
        spread(position, Parts.from(part), Parts.to(part), room);
      } else if (part != old && newHeights[position] > 0) {
        spread(position, Parts.from(part), Parts.leftGainEnd(old, part), room);
        spread(position, Parts.rightGainStart(old, part), Parts.to(part), room);
      }
      if (demands.mayClash(domains, batch.item(position), capacity - profile.peak())) {
        batch.recheck(position);
      }
    }
  }

  private void spread(int position, long from, long to, long room) {
    long first = from < to ? profile.startOfFirstAbove(from, to, room) : Long.MAX_VALUE;
    if (first != Long.MAX_VALUE) {
      long end = Math.min(to, profile.endOfLastAbove(from, to, room));
      batch.spread(position, Math.max(from, first), end - 1);
    }
  }

  private int end(int run) {
    return Math.min(batch.size(), RUN * (run + 1));
  }
}
