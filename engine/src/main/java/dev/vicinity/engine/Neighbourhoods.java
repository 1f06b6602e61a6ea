package dev.vicinity.engine;

import dev.vicinity.graph.internal.SharedTotal;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * f_vn: one subset for each seed, holding it and its neighbours. If a tracker says where a change
 * matters, only the neighbours that reach there are taken.
 */
final class Neighbourhoods implements Decomposer, Shards.Task {
  private final IntersectionGraph graph;
  private final Shards shards;
  private final SharedTotal shared = new SharedTotal();
  private final IntArrayList items;
  private final LongArrayList spans;

  /** Whether the shards are to count the neighbours, or only estimate them. */
  private boolean exact;

  Neighbourhoods(IntersectionGraph graph, Seeds seeds, Shards shards) {
    items = seeds.items;
    spans = seeds.spans;
    this.graph = graph;
    this.shards = shards;
  }

  @Override
  public void prepare(Worker worker) {
    graph.settleRows(worker);
  }

  /** A fallback depends on the exact total, and so on the domains and not on stale edges. */
  @Override
  public long plan(long limit, Worker worker) {
    if (items.size() > limit) {
      return TOO_LARGE;
    }
    graph.settleRows(items, worker);
    long total = total(false, limit, worker);
    return total == TOO_LARGE ? total(true, limit, worker) : total;
  }

  @Override
  public int jobs() {
    return items.size();
  }

  @Override
  public void gather(int job, Worker worker) {
    find(job, worker);
  }

  @Override
  public void filtered(int job, int size, Shard shard) {
    if (spans.isEmpty()) {
      graph.compact(items.getInt(job), size, shard);
    }
  }

  /** How far a shard gets is a matter of timing, so it compacts no row. */
  @Override
  public void run(int from, int to, Worker worker) {
    long unreported = 0;
    for (int i = from; i < to && !shared.isPassed(); i++) {
      if (graph.stopsAt(i)) {
        worker.shard.outcome = Outcome.STOPPED;
        return;
      }
      unreported = shared.addSometimes(unreported + size(i, worker));
    }
    shared.add(unreported);
  }

  private long total(boolean counting, long limit, Worker worker) {
    exact = counting;
    if (worker.shares(items.size())) {
      shared.start(limit);
      shards.share(items.size(), this);
      return shared.isPassed() || shards.outcome() == Outcome.STOPPED ? TOO_LARGE : shared.sum();
    }
    long total = 0;
    for (int i = 0; i < items.size() && total <= limit; i++) {
      if (graph.stopsAt(i)) {
        return TOO_LARGE;
      }
      long size = size(i, worker);
      if (exact) {
        filtered(i, (int) size, worker.shard);
      }
      total += size;
    }
    return total > limit ? TOO_LARGE : total;
  }

  private long size(int seed, Worker worker) {
    if (!exact) {
      int item = items.getInt(seed);
      return spans.isEmpty() ? graph.estimate(item) : graph.estimateIn(item, spans.getLong(seed));
    }
    worker.subset.items.clear();
    find(seed, worker);
    return worker.subset.size();
  }

  private void find(int seed, Worker worker) {
    if (spans.isEmpty()) {
      graph.neighbours(items.getInt(seed), worker.subset.items, worker);
    } else {
      graph.neighboursIn(items.getInt(seed), spans.getLong(seed), worker.subset.items, worker);
    }
  }
}
