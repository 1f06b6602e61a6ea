package dev.vicinity.engine;

import dev.vicinity.graph.internal.Components;
import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** f_cc: one subset for each connected component that holds a seed. */
final class ComponentSubsets implements Decomposer, Components.Adjacency {
  /** Walking a denser graph would cost more than filtering it whole, which is as strong. */
  private static final long ARCS_PER_ITEM = 256;

  private final IntersectionGraph graph;
  private final Worker caller;
  private final Components components = new Components();

  /** For plain intervals: the stretch whose items are all in the component already. */
  private long covered = Span.EMPTY;

  ComponentSubsets(IntersectionGraph graph, Worker caller) {
    this.graph = graph;
    this.caller = caller;
  }

  @Override
  public void prepare() {
    if (graph.isPlainIntervals()) {
      graph.settleIndex();
    } else {
      graph.settleRows();
    }
  }

  @Override
  public long plan(Seeds seeds, long limit, Jobs jobs) {
    prepare();
    if (!components.find(graph.size(), seeds.items, this, ARCS_PER_ITEM * graph.size())
        || components.members() > limit) {
      return TOO_LARGE;
    }
    for (int component = 0; component < components.count(); component++) {
      jobs.add(this, component);
    }
    return components.members();
  }

  @Override
  public void gather(long key, Worker worker) {
    components.collect((int) key, worker.subset.items);
  }

  @Override
  public void begin() {
    covered = Span.EMPTY;
  }

  @Override
  public void expand(int item, IntArrayList found) {
    if (!graph.isPlainIntervals()) {
      graph.neighbours(item, found, caller);
      return;
    }
    long span = graph.boxes().span(item, 0);
    if (covered == Span.EMPTY) {
      graph.reaching(span, found);
    } else {
      graph.reaching(Span.of(Span.low(span), Span.low(covered) - 1L), found);
      graph.reaching(Span.of(Span.high(covered) + 1L, Span.high(span)), found);
    }
    covered = Span.hull(covered, span);
  }
}
