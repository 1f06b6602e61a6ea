package dev.vicinity.engine;

import dev.vicinity.graph.internal.IntervalIndex;
import dev.vicinity.graph.internal.Span;
import dev.vicinity.graph.internal.Team;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The part of a neighbourhood that an incremental rule needs: the items that watch a stretch where
 * its state changed. It stays small on a dense graph, where a neighbourhood is nearly everything.
 *
 * <p>A change or a pop only notes the item. Its watches are read again before the next query, which
 * writes nothing on the trail.
 */
final class Watchers implements Decomposer, Shards.Task, Trail.Undo {
  /** Joining overlapping stretches saves repeats; joining them all would leave one large job. */
  private static final int STRETCHES_PER_JOB = 16;

  /** About so many stretches are measured, and stand for the others. */
  private static final int SAMPLES = 64;

  private static final int DROP = -1;

  private final Context context;
  private final Rule rule;
  private final Tracker tracker;
  private final int size;
  private final int handle;
  private final IntervalIndex[] indexes;
  private final ChangedItems moved;
  private final LevelMarks saved;
  private final Seeds seeds;
  private final LongArrayList spans;
  private boolean built;

  /** Whether the shards are to follow the items that moved, or to measure stretches. */
  private boolean following;

  Watchers(Context context, Rule rule, Tracker tracker, Seeds seeds) {
    this.seeds = seeds;
    spans = seeds.spans;
    this.context = context;
    this.rule = rule;
    this.tracker = tracker;
    size = rule.scope.size();
    indexes = new IntervalIndex[tracker.watches()];
    moved = new ChangedItems(context.shards, size);
    saved = context.trail.newMarks(size);
    handle = context.trail.register(this);
  }

  /** Shards may refresh different items at once. */
  void refresh(int item, Shard shard) {
    if (built) {
      if (shard == context.own) {
        moved.add(item);
      } else {
        moved.mark(item);
      }
      if (saved.claim(item)) {
        shard.journal.add(handle, item, 0);
      }
    }
  }

  @Override
  public void prepare(Worker worker) {
    if (!built) {
      build(worker.team);
    } else if (moved.collect(worker) > 0) {
      following = true;
      if (worker.shares(moved.items.size())) {
        context.shards.share(moved.items.size(), this);
      } else {
        follow(0, moved.items.size(), false);
      }
      for (IntervalIndex index : indexes) {
        index.settle(worker.team);
      }
    }
    moved.clear();
  }

  @Override
  public long plan(long limit, Worker worker) {
    prepare(worker);
    seeds.mergeSpans(STRETCHES_PER_JOB, worker.team);
    int count = spans.size();
    if (count == 1 && seeds.singles.size() + (long) size <= limit) {
      // One job can neither pass the limit nor be shared, so it is not worth an estimate.
      return 0;
    }
    int samples = (count + stride() - 1) / stride();
    long total;
    if (worker.shares(count)) {
      following = false;
      context.shards.share(samples, count, this);
      total = context.shards.total();
    } else {
      total = estimate(0, samples, limit);
    }
    return total > limit ? TOO_LARGE : total;
  }

  @Override
  public int jobs() {
    return spans.size();
  }

  @Override
  public void gather(int job, Worker worker) {
    for (IntervalIndex index : indexes) {
      index.collect(spans.getLong(job), worker.subset.items);
    }
    worker.distinct(worker.subset.items, size);
  }

  @Override
  public void run(int from, int to, Worker worker) {
    if (following) {
      follow(from, to, true);
    } else {
      worker.shard.total = estimate(from, to, Long.MAX_VALUE);
    }
  }

  @Override
  public void undo(int item, long unused) {
    if (item == DROP) {
      built = false;
    } else {
      moved.add(item);
    }
  }

  private void build(Team team) {
    boolean[] fixed = new boolean[size];
    for (int watch = 0; watch < indexes.length; watch++) {
      int kind = watch;
      indexes[watch] = new IntervalIndex(size, item -> firstSpan(item, kind, fixed), team);
    }
    built = true;
    // What changed before this level was never noted, so its pop has to start afresh.
    context.trail.record(handle, DROP, 0);
  }

  /**
   * An item that is fixed now stays so for as long as this index lasts. The first watch finds
   * those.
   */
  private long firstSpan(int item, int watch, boolean[] fixed) {
    long span = span(item, watch);
    if (watch == 0 && span == Span.EMPTY && Intake.isFixed(rule.scope, context.domains, item)) {
      fixed[item] = true;
    }
    return span == Span.EMPTY && fixed[item] ? Span.NEVER : span;
  }

  private void follow(int from, int to, boolean shared) {
    int[] items = moved.items.elements();
    for (int i = from; i < to; i++) {
      for (int watch = 0; watch < indexes.length; watch++) {
        if (shared) {
          indexes[watch].mark(items[i], span(items[i], watch));
        } else {
          indexes[watch].moved(items[i], span(items[i], watch));
        }
      }
    }
  }

  private int stride() {
    return 1 + spans.size() / SAMPLES;
  }

  private long estimate(int fromSample, int toSample, long limit) {
    int stride = stride();
    long total = 0;
    for (int i = fromSample * stride; i < toSample * stride && total <= limit; i += stride) {
      long watching = 0;
      for (IntervalIndex index : indexes) {
        watching += index.estimate(spans.getLong(i));
      }
      total += Math.min(stride, spans.size() - i) * Math.min(size, watching);
    }
    return total;
  }

  private long span(int item, int watch) {
    Domains domains = context.domains;
    return Span.of(tracker.watchLow(domains, item, watch), tracker.watchHigh(domains, item, watch));
  }
}
