package dev.vicinity.engine;

import dev.vicinity.graph.internal.Components;
import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** f_cc: one subset for each connected component that holds a seed. */
final class ComponentSubsets implements Decomposer, Components.Adjacency {
  /** Walking a denser graph would cost more than filtering it whole, which is as strong. */
  private static final long ARCS_PER_ITEM = 256;

  private final IntersectionGraph graph;
  private final Seeds seeds;

  private final Components components = new Components();
  private Worker planner;

  /** The candidates that the last plan read in vain. Its first job answers for them. */
  private long passedOver;

  /** For plain intervals: the stretch whose items are all in the component already. */
  private long covered = Span.EMPTY;

  ComponentSubsets(IntersectionGraph graph, Seeds seeds, Worker caller) {
    this.seeds = seeds;
    this.graph = graph;
    planner = caller;
  }

  @Override
  public void prepare(Worker worker) {
    if (graph.isPlainIntervals()) {
      graph.settleIndex(worker);
    } else {
      graph.settleRows(worker);
    }
  }

  @Override
  public long plan(long limit, Worker worker) {
    planner = worker;
    prepare(worker);
    worker.passedOver = 0;
    if (!components.find(graph.size(), seeds.items, this, ARCS_PER_ITEM * graph.size())
        || components.members() > limit) {
      return TOO_LARGE;
    }
    passedOver = worker.passedOver;
    return components.members();
  }

  @Override
  public int jobs() {
    return components.count();
  }

  @Override
  public void gather(int job, Worker worker) {
    components.collect(job, worker.subset.items);
    worker.passedOver = job == 0 ? passedOver : 0;
  }

  @Override
  public void begin() {
    covered = Span.EMPTY;
  }

  @Override
  public void expand(int item, IntArrayList found) {
    if (!graph.isPlainIntervals()) {
      graph.neighbours(item, found, planner);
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
