package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Batch;
import dev.vicinity.engine.BatchTracker;
import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Impact;
import dev.vicinity.filters.internal.Load;
import dev.vicinity.filters.internal.PointProfile;
import dev.vicinity.filters.internal.SlabProfile;
import org.jspecify.annotations.Nullable;

/**
 * One lasting profile for {@link TimeTabling}, raised in O(log n) at most where a compulsory part
 * grows.
 *
 * <p>A rise concerns other tasks only if the tallest of them would no longer fit on top of it, and
 * then only those whose earliest or latest placement it touches.
 */
final class CompulsoryParts implements BatchTracker {
  // A cell for each point in time is used only while these keep its cost independent of the times.
  private static final int LONGEST_SCAN = 128;
  private static final int CELLS_PER_TASK = 8;
  private static final int FEW_CELLS = 512;

  final Load profile;

  private final Demands demands;
  private final Engine engine;
  private final Parts parts;
  private final long tallest;
  private @Nullable BatchRaise batches;

  /** The extremes of the tasks at the root. */
  private static final class Survey {
    long from = Integer.MAX_VALUE;
    long to = Integer.MIN_VALUE;
    long longest;
    long tallest;
    long lengths;

    void add(Domains domains, Demands demands, int task) {
      int length = demands.tasks.maxDuration(domains, task);
      from = Math.min(from, demands.tasks.earliestStart(domains, task));
      to = Math.max(to, demands.tasks.latestStart(domains, task) + length);
      longest = Math.max(longest, length);
      lengths += length;
      tallest = Math.max(tallest, domains.max(demands.height(task)));
    }

    boolean suitsCells(long tasks) {
      return from <= to
          && longest <= LONGEST_SCAN
          && to - from <= Math.max(FEW_CELLS, CELLS_PER_TASK * tasks)
          && tallest * tasks <= Integer.MAX_VALUE;
    }
  }

  CompulsoryParts(Engine engine, Demands demands) {
    this.demands = demands;
    this.engine = engine;
    Survey survey = new Survey();
    for (int task = 0; task < demands.size(); task++) {
      survey.add(engine.domains(), demands, task);
    }
    tallest = survey.tallest;
    profile =
        survey.suitsCells(demands.size())
            ? new PointProfile(survey.from, survey.to, engine.trail())
            : new SlabProfile(
                survey.from,
                survey.to,
                demands.size(),
                survey.lengths / Math.max(1, demands.size()),
                engine.trail());
    parts = new Parts(demands.size(), profile, engine.trail());
  }

  @Override
  public boolean update(int task, Domains domains, Delta delta, Impact impact) {
    long capacity = domains.max(demands.capacity);
    int height = domains.min(demands.height(task));
    int oldHeight = parts.height(task);
    long old = parts.part(task);
    if (height != oldHeight) {
      if (parts.setHeight(task, height, engine.depth())) {
        engine.trail().record(parts.heightHandle, task, oldHeight);
      }
      raise(Parts.from(old), Parts.to(old), height - oldHeight, capacity, impact);
    }
    long part = demands.compulsoryPart(domains, task);
    if (part != old) {
      if (parts.setPart(task, part, engine.depth())) {
        engine.trail().record(parts.partHandle, task, old);
      }
      raise(Parts.from(part), Parts.leftGainEnd(old, part), height, capacity, impact);
      raise(Parts.rightGainStart(old, part), Parts.to(part), height, capacity, impact);
    }
    if (demands.mayClash(domains, task, capacity - profile.peak())) {
      impact.recheck();
    }
    delta.note(TimeTableReasons.Claim.CAPACITY.of(task));
    return delta.removeBelow(demands.capacity, profile.peak());
  }

  @Override
  public boolean update(Batch batch, Domains domains, Delta delta) {
    if (batches == null) {
      batches = new BatchRaise(demands, parts, tallest, batch, domains);
    }
    batches.update(engine.depth());
    delta.note(TimeTableReasons.PEAK);
    return delta.removeBelow(demands.capacity, profile.peak());
  }

  @Override
  public int watches() {
    return Demands.WATCHES;
  }

  @Override
  public long watchLow(Domains domains, int task, int watch) {
    return demands.watchLow(domains, task, watch);
  }

  @Override
  public long watchHigh(Domains domains, int task, int watch) {
    return demands.watchHigh(domains, task, watch);
  }

  private void raise(long from, long to, int amount, long capacity, Impact impact) {
    if (from < to && amount > 0 && profile.add(from, to, amount) + tallest > capacity) {
      long room = capacity - tallest;
      impact.spread(
          Math.max(from, profile.startOfFirstAbove(from, to, room)),
          Math.min(to, profile.endOfLastAbove(from, to, room)) - 1);
    }
  }
}
