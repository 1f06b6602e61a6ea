package dev.vicinity.engine;

import dev.vicinity.graph.internal.Boxes;
import dev.vicinity.graph.internal.Csr;
import dev.vicinity.graph.internal.Pieces;
import dev.vicinity.graph.internal.Span;
import dev.vicinity.graph.internal.SweepLine;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Which items of a scope may still meet: Definition 6 of "Self-decomposable Global Constraints".
 *
 * <p>Candidates come from a CSR if one fits the arc budget, and from the interval index if not.
 * Each is checked against the present domains, so both give the same neighbours. Queries only read,
 * and may run on any worker.
 */
final class IntersectionGraph implements Extents.Shape, Csr.Meeting {
  private static final int POLL_MASK = 63;

  private final Context context;
  private final Domains domains;
  private final Scope scope;
  private final @Nullable VariableScope variables;
  private final Extents extents;
  private final int degreeHandle;
  private @Nullable Csr rows;
  private final boolean linked;
  private boolean swept;

  IntersectionGraph(Context context, Scope scope) {
    this.context = context;
    this.scope = scope;
    domains = context.domains;
    variables = scope instanceof VariableScope plain ? plain : null;
    extents = new Extents(context.trail, this, scope.size(), scope.dimensions());
    degreeHandle = context.trail.register(this::restoreDegree);
    rows = variables == null ? null : variables.links();
    linked = rows != null;
  }

  int size() {
    return scope.size();
  }

  Boxes boxes() {
    return extents.boxes();
  }

  /** Whether items are neighbours exactly when their spans on the first axis overlap. */
  boolean isPlainIntervals() {
    return variables == null && scope.dimensions() == 1;
  }

  /** Polls the stop signal in one step of many, for plans whose every step is a query. */
  boolean stopsAt(int step) {
    return (step & POLL_MASK) == POLL_MASK && context.isStopped();
  }

  void refresh(int item) {
    extents.refresh(item);
  }

  /** Readies {@link #neighbours}. A CSR has to hold at every depth, so only the root builds one. */
  void settleRows() {
    Boxes boxes = extents.boxes();
    if (!swept && !linked && context.trail.depth() == 0) {
      swept = true;
      rows = SweepLine.build(boxes, extents.pieces(), context.arcsLeft);
      context.arcsLeft -= rows == null ? 0 : rows.arcs();
    }
    if (rows == null) {
      extents.settle();
    }
  }

  /** Readies {@link #reaching}. */
  void settleIndex() {
    extents.settle();
  }

  /** A quick upper bound on the size of an item's neighbourhood, itself included. */
  long estimate(int item) {
    return rows == null
        ? Math.min(size(), Math.max(1, extents.index().estimateAround(item)))
        : rows.degree(item) + 1L;
  }

  /** Fills an empty list with an item and then its neighbours. */
  void neighbours(int item, IntArrayList found, Worker worker) {
    found.add(item);
    if (rows != null) {
      rows.collect(item, found);
    } else {
      extents.index().collectAround(item, found);
      if (extents.pieces() != null) {
        worker.distinct(found, size());
      }
    }
    int[] items = found.elements();
    int kept = 1;
    for (int i = 1; i < found.size(); i++) {
      if (items[i] != item && meet(item, items[i])) {
        items[kept++] = items[i];
      }
    }
    found.size(kept);
  }

  /** Appends the items that can cover part of a span of the first axis, perhaps more than once. */
  void reaching(long span, IntArrayList found) {
    int kept = found.size();
    extents.index().collect(span, found);
    if (variables != null) {
      int[] items = found.elements();
      for (int i = kept; i < found.size(); i++) {
        if (domains.next(scope.variable(items[i], 0), Span.low(span) - 1L) <= Span.high(span)) {
          items[kept++] = items[i];
        }
      }
      found.size(kept);
    }
  }

  /** Appends, in order, the runs of the first axis that an item can cover within a span. */
  void runs(int item, long within, LongArrayList found) {
    if (variables == null) {
      long span = Span.intersection(within, boxes().span(item, 0));
      if (span != Span.EMPTY) {
        found.add(span);
      }
      return;
    }
    int variable = scope.variable(item, 0);
    long low = domains.next(variable, Span.low(within) - 1L);
    while (low <= Span.high(within)) {
      int high = domains.runEnd(variable, low);
      found.add(Span.of(low, Math.min(high, Span.high(within))));
      low = domains.next(variable, high);
    }
  }

  /**
   * Removes the dead edges from an item's row, once they are a quarter of it, unless the item is
   * fixed and will not change again. This runs on the engine's thread, so a cancelled job can never
   * leave a row half compacted.
   */
  void compact(int item, int neighbourhoodSize) {
    if (rows != null
        && 4L * (neighbourhoodSize - 1) < 3L * rows.degree(item)
        && !PostedRule.isFixed(scope, domains, item)) {
      context.trail.record(degreeHandle, item, rows.degree(item));
      rows.setDegree(item, rows.partition(item, this));
    }
  }

  @Override
  public boolean meet(int a, int b) {
    return variables == null
        ? boxes().overlap(a, b)
        : domains.intersect(variables.variable(a, 0), variables.variable(b, 0));
  }

  @Override
  public long span(int item, int axis) {
    return Span.of(scope.low(domains, item, axis), scope.high(domains, item, axis));
  }

  @Override
  public @Nullable Pieces pieces() {
    boolean holes = false;
    for (int item = 0; variables != null && !holes && item < size(); item++) {
      holes = domains.hasHoles(scope.variable(item, 0));
    }
    if (!holes) {
      return null;
    }
    Pieces pieces = new Pieces();
    LongArrayList runs = new LongArrayList();
    for (int item = 0; item < size(); item++) {
      runs.clear();
      runs(item, span(item, 0), runs);
      for (int run = 0; run < runs.size(); run++) {
        pieces.add(item, runs.getLong(run));
      }
    }
    return pieces;
  }

  private void restoreDegree(int item, long degree) {
    if (rows != null) {
      rows.setDegree(item, (int) degree);
    }
  }
}
