package dev.vicinity.engine;

import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the jobs of a wave into {@link Deduction}s, at the root of a live engine. */
final class JobDeductions implements WaveCauses {
  /** A subset with more items than this, and half of its scope, is taken to be all of it. */
  private static final int MOST_LISTED = 16;

  /**
   * What a job read. With a tracker there are an item and a stretch for each removal. Without one
   * there are the items of the subset, or none for all.
   */
  private static final class Reading {
    final int[] items;
    final long[] stretches;

    Reading(int[] items, long[] stretches) {
      this.items = items;
      this.stretches = stretches;
    }
  }

  private static final long[] NO_STRETCHES = {};

  private final Domains domains;
  private final Ledger ledger;
  private final List<PostedRule> planned = new ArrayList<>();
  private final IntArrayList plannedEnds = new IntArrayList();
  private @Nullable Reading[] readings = new Reading[0];
  private long frozen;

  JobDeductions(Domains domains, Ledger ledger) {
    this.domains = domains;
    this.ledger = ledger;
  }

  @Override
  public void beginWave(Worker caller) {
    frozen = ledger.clock;
    planned.clear();
    plannedEnds.clear();
  }

  @Override
  public void planned(PostedRule posted, Delta tracked, boolean failed) {
    if (failed) {
      begin(posted, posted.intake.support);
    } else if (tracked.position() > (plannedEnds.isEmpty() ? 0 : plannedEnds.topInt())) {
      planned.add(posted);
      plannedEnds.add(tracked.position());
    }
  }

  @Override
  public boolean applyTracked(Delta tracked) {
    boolean consistent = true;
    for (int i = 0, from = 0; consistent && i < planned.size(); from = plannedEnds.getInt(i++)) {
      consistent =
          apply(
              planned.get(i), tracked, from, plannedEnds.getInt(i), planned.get(i).intake.support);
    }
    return consistent;
  }

  @Override
  public void makeRoom(int jobs) {
    readings = ObjectArrays.grow(readings, jobs, 0);
  }

  @Override
  public boolean filter(int job, PostedRule posted, Filter filter, Domains domains, Worker worker) {
    if (posted.rule.tracker instanceof LiveTracker tracker) {
      return filterEach(job, tracker, filter, domains, worker);
    }
    int from = worker.delta.position();
    boolean consistent = filter.filter(worker.subset, domains, worker.delta);
    if (!consistent || worker.delta.position() > from) {
      int size = worker.subset.size();
      boolean most = size > MOST_LISTED && 2L * size > posted.count();
      readings[job] =
          new Reading(most ? new int[0] : worker.subset.items.toIntArray(), NO_STRETCHES);
    }
    return consistent;
  }

  @Override
  public boolean apply(int job, PostedRule posted, Worker worker, int from, int to) {
    if (from == to) {
      return true;
    }
    Reading read = Objects.requireNonNull(readings[job]);
    readings[job] = null;
    if (posted.rule.tracker == null) {
      return apply(posted, worker.delta, from, to, Span.EMPTY, read.items);
    }
    boolean consistent = true;
    for (int i = 0, at = from; consistent && at < to; i++, at += Delta.FIELDS) {
      consistent =
          apply(posted, worker.delta, at, at + Delta.FIELDS, read.stretches[i], read.items[i]);
    }
    return consistent;
  }

  @Override
  public void fail(int job, PostedRule posted, Worker worker, int from, int to) {
    Reading read = Objects.requireNonNull(readings[job]);
    long extent = Span.EMPTY;
    if (posted.rule.tracker != null) {
      Scope scope = posted.rule.scope;
      int item = read.items[0];
      extent = Span.of(scope.low(domains, item, 0), scope.high(domains, item, 0));
    }
    begin(posted, extent, read.items);
  }

  private boolean apply(
      PostedRule posted, Delta delta, int from, int to, long stretch, int... items) {
    Deduction deduction = begin(posted, stretch, items);
    boolean consistent = delta.apply(from, to);
    if (deduction.removals != null) {
      posted.deductions().add(deduction, items, stretch);
    }
    return consistent;
  }

  private Deduction begin(PostedRule posted, long stretch, int... items) {
    Deduction deduction = new Deduction(frozen);
    if (ledger.explained) {
      deduction.premises = tracing -> tracing.read(posted, items, stretch);
    }
    ledger.because(deduction);
    return deduction;
  }

  /** A tracker makes its items independent, and one at a time shows whose each removal is. */
  private boolean filterEach(
      int job, LiveTracker tracker, Filter filter, Domains domains, Worker worker) {
    int[] items = worker.subset.items.toIntArray();
    Delta delta = worker.delta;
    IntArrayList pruned = new IntArrayList();
    LongArrayList stretches = new LongArrayList();
    Impact stretch = new Impact();
    worker.subset.items.size(1);
    for (int item : items) {
      worker.subset.items.set(0, item);
      int at = delta.position();
      if (!filter.filter(worker.subset, domains, delta)) {
        readings[job] = new Reading(new int[] {item}, NO_STRETCHES);
        return false;
      }
      for (; at < delta.position(); at += Delta.FIELDS) {
        stretch.clear();
        tracker.support(item, delta.variable(at), delta.from(at), delta.to(at), domains, stretch);
        pruned.add(item);
        stretches.add(stretch.span);
      }
    }
    if (!pruned.isEmpty()) {
      readings[job] = new Reading(pruned.toIntArray(), stretches.toLongArray());
    }
    return true;
  }
}
