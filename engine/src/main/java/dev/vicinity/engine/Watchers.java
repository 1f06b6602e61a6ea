package dev.vicinity.engine;

import dev.vicinity.graph.internal.Boxes;
import dev.vicinity.graph.internal.IntervalIndex;
import dev.vicinity.graph.internal.Span;
import dev.vicinity.parallel.internal.Job;

/**
 * The part of a neighbourhood that an incremental rule needs: the items that watch a stretch where
 * its state changed. It stays small on a dense graph, where a neighbourhood is nearly everything.
 *
 * <p>A change or a pop only notes the item. Its watches are read again before the next query, which
 * writes nothing on the trail, so each kind of watch is a job of its own.
 */
final class Watchers implements Decomposer {
  /** Joining overlapping stretches saves repeats; joining them all would leave one large job. */
  private static final int STRETCHES_PER_JOB = 16;

  /** About so many stretches are measured, and stand for the others. */
  private static final int SAMPLES = 64;

  private static final int DROP = -1;

  private final Context context;
  private final Tracker tracker;
  private final int size;
  private final int handle;
  private final IntervalIndex[] indexes;
  private final IndexSet moved = new IndexSet();
  private final Job building = this::build;
  private final Job following = this::follow;
  private final LevelMarks saved;
  private boolean built;

  Watchers(Context context, Tracker tracker, int size) {
    this.context = context;
    this.tracker = tracker;
    this.size = size;
    indexes = new IntervalIndex[tracker.watches()];
    saved = new LevelMarks(context.trail);
    handle = context.trail.register(this::undo);
  }

  void refresh(int item) {
    if (built) {
      moved.add(item);
      if (saved.claim(item)) {
        context.trail.record(handle, item, 0);
      }
    }
  }

  @Override
  public void prepare() {
    if (!built) {
      context.crew.run(indexes.length, size, building);
      built = true;
      // What changed before this level was never noted, so its pop has to start afresh.
      context.trail.record(handle, DROP, 0);
    } else if (moved.size() > 0) {
      context.crew.run(indexes.length, moved.size(), following);
    }
    moved.clear();
  }

  @Override
  public long plan(Seeds seeds, long limit, Jobs jobs) {
    prepare();
    seeds.mergeSpans(STRETCHES_PER_JOB);
    int count = seeds.spans.size();
    for (int i = 0; i < count; i++) {
      jobs.add(this, seeds.spans.getLong(i));
    }
    if (count == 1 && seeds.singles.size() + (long) size <= limit) {
      // One job can neither pass the limit nor be shared, so it is not worth an estimate.
      return 0;
    }
    int stride = 1 + count / SAMPLES;
    long total = 0;
    for (int i = 0; i < count && total <= limit; i += stride) {
      long watching = 0;
      for (IntervalIndex index : indexes) {
        watching += index.estimate(seeds.spans.getLong(i));
      }
      total += Math.min(stride, count - i) * Math.min(size, watching);
    }
    return total > limit ? TOO_LARGE : total;
  }

  @Override
  public void gather(long key, Worker worker) {
    for (IntervalIndex index : indexes) {
      index.collect(key, worker.subset.items);
    }
    worker.distinct(worker.subset.items, size);
  }

  private boolean build(int watch, int worker) {
    Boxes spans = new Boxes(size, 1);
    for (int item = 0; item < size; item++) {
      spans.set(item, 0, span(item, watch));
    }
    indexes[watch] = new IntervalIndex(spans, null);
    return true;
  }

  private boolean follow(int watch, int worker) {
    for (int i = 0; i < moved.size(); i++) {
      indexes[watch].moved(moved.get(i), span(moved.get(i), watch));
    }
    indexes[watch].settle();
    return true;
  }

  private long span(int item, int watch) {
    Domains domains = context.domains;
    return Span.of(tracker.watchLow(domains, item, watch), tracker.watchHigh(domains, item, watch));
  }

  private void undo(int item, long unused) {
    if (item == DROP) {
      built = false;
    } else {
      saved.popped();
      moved.add(item);
    }
  }
}
