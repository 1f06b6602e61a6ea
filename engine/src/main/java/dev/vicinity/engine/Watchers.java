package dev.vicinity.engine;

import dev.vicinity.graph.internal.Span;

/**
 * The part of a neighbourhood that an incremental rule needs: the items that watch a stretch where
 * its state changed. It stays small on a dense graph, where a neighbourhood is nearly everything.
 */
final class Watchers implements Decomposer {
  /** Joining overlapping stretches saves repeats; joining them all would leave one large job. */
  private static final int STRETCHES_PER_JOB = 16;

  private final Extents[] watches;
  private final int size;

  Watchers(Context context, Tracker tracker, int size) {
    this.size = size;
    watches = new Extents[tracker.watches()];
    Domains domains = context.domains;
    for (int i = 0; i < watches.length; i++) {
      int watch = i;
      Extents.Shape stretch =
          (item, axis) ->
              Span.of(
                  tracker.watchLow(domains, item, watch), tracker.watchHigh(domains, item, watch));
      watches[watch] = new Extents(context.trail, stretch, size, 1);
    }
  }

  void refresh(int item) {
    for (Extents watch : watches) {
      watch.refresh(item);
    }
  }

  @Override
  public void prepare() {
    for (Extents watch : watches) {
      watch.settle();
    }
  }

  @Override
  public long plan(Seeds seeds, long limit, Jobs jobs) {
    prepare();
    seeds.mergeSpans(STRETCHES_PER_JOB);
    if (seeds.spans.size() == 1 && seeds.singles.size() + (long) size <= limit) {
      // One job can neither pass the limit nor be shared, so it is not worth an estimate.
      jobs.add(this, seeds.spans.getLong(0));
      return 0;
    }
    long total = 0;
    for (int i = 0; i < seeds.spans.size() && total <= limit; i++) {
      long span = seeds.spans.getLong(i);
      long watching = 0;
      for (Extents watch : watches) {
        watching += watch.index().estimate(span);
      }
      if (watching > 0) {
        jobs.add(this, span);
        total += Math.min(size, watching);
      }
    }
    return total > limit ? TOO_LARGE : total;
  }

  @Override
  public void gather(long key, Worker worker) {
    for (Extents watch : watches) {
      watch.index().collect(key, worker.subset.items);
    }
    worker.distinct(worker.subset.items, size);
  }
}
