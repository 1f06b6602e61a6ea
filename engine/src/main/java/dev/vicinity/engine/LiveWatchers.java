package dev.vicinity.engine;

import dev.vicinity.graph.internal.LiveIndex;
import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * As {@link Watchers}, for a rule whose items come and go. An item that watches nothing has no
 * entry, so fixed items cost the index nothing.
 */
final class LiveWatchers implements Decomposer, Trail.Undo {
  private static final int STRETCHES_PER_JOB = 16;

  private final Context context;
  private final LiveScope scope;
  private final Tracker tracker;
  private final Seeds seeds;
  private final LiveIndex index = new LiveIndex(1);
  private final long[] watched;
  private final int handle;
  private final LevelMarks saved;

  /** The items that a level or its pop has changed. They are read before the next query. */
  private final IndexSet moved = new IndexSet();

  LiveWatchers(Context context, LiveScope scope, Tracker tracker, Seeds seeds) {
    this.context = context;
    this.scope = scope;
    this.tracker = tracker;
    this.seeds = seeds;
    watched = new long[tracker.watches()];
    saved = context.trail.newMarks(0);
    handle = context.trail.register(this);
  }

  void refresh(int item) {
    if (context.trail.depth() == 0) {
      follow(item);
      return;
    }
    moved.add(item);
    saved.reserve(scope.size());
    if (saved.claim(item)) {
      context.trail.record(handle, item, 0);
    }
  }

  /** Gives its places on the trail back. */
  void close() {
    context.trail.unregister(handle);
    context.trail.drop(saved);
  }

  @Override
  public void prepare(Worker worker) {
    for (int i = 0; i < moved.size(); i++) {
      follow(moved.get(i));
    }
    moved.clear();
  }

  @Override
  public long plan(long limit, Worker worker) {
    prepare(worker);
    seeds.mergeSpans(STRETCHES_PER_JOB, worker.team);
    LongArrayList spans = seeds.spans;
    long total = 0;
    int kept = 0;
    for (int i = 0; i < spans.size(); i++) {
      long watching = Math.min(scope.count(), index.estimate(spans.getLong(i)));
      if (watching > 0) {
        spans.set(kept++, spans.getLong(i));
        total += watching;
      }
    }
    spans.size(kept);
    return total > limit ? TOO_LARGE : total;
  }

  @Override
  public int jobs() {
    return seeds.spans.size();
  }

  @Override
  public void gather(int job, Worker worker) {
    index.collect(seeds.spans.getLong(job), worker.subset.items);
    worker.distinct(worker.subset.items, scope.size());
  }

  @Override
  public void undo(int item, long unused) {
    moved.add(item);
  }

  private void follow(int item) {
    Domains domains = context.domains;
    int count = 0;
    for (int watch = 0; watch < watched.length && scope.holds(item); watch++) {
      watched[count] =
          Span.of(tracker.watchLow(domains, item, watch), tracker.watchHigh(domains, item, watch));
      count += watched[count] == Span.EMPTY ? 0 : 1;
    }
    if (count > 0 || !index.isEmpty()) {
      index.put(item, watched, count);
    }
  }
}
