package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** f_vn: one subset for each seed, holding it and its neighbours. */
final class Neighbourhoods implements Decomposer {
  private final IntersectionGraph graph;
  private final Worker caller;
  private final IntArrayList row = new IntArrayList();

  Neighbourhoods(IntersectionGraph graph, Worker caller) {
    this.graph = graph;
    this.caller = caller;
  }

  @Override
  public void prepare() {
    graph.settleRows();
  }

  @Override
  public long plan(Seeds seeds, long limit, Jobs jobs) {
    if (seeds.items.size() > limit) {
      return TOO_LARGE;
    }
    prepare();
    long total = 0;
    for (int i = 0; i < seeds.items.size() && total <= limit; i++) {
      if (graph.stopsAt(i)) {
        return TOO_LARGE;
      }
      total += graph.estimate(seeds.items.getInt(i));
    }
    if (total > limit) {
      total = count(seeds.items, limit);
    }
    for (int i = 0; i < seeds.items.size() && total != TOO_LARGE; i++) {
      jobs.add(this, seeds.items.getInt(i));
    }
    return total;
  }

  @Override
  public void gather(long key, Worker worker) {
    graph.neighbours((int) key, worker.subset.items, worker);
  }

  @Override
  public void filtered(long key, int size) {
    graph.compact((int) key, size);
  }

  /** The exact total, so that a fallback depends on the domains and not on stale edges. */
  private long count(IntArrayList items, long limit) {
    long total = 0;
    for (int i = 0; i < items.size() && total <= limit; i++) {
      if (graph.stopsAt(i)) {
        return TOO_LARGE;
      }
      row.clear();
      graph.neighbours(items.getInt(i), row, caller);
      graph.compact(items.getInt(i), row.size());
      total += row.size();
    }
    return total > limit ? TOO_LARGE : total;
  }
}
