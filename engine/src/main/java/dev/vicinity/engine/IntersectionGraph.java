package dev.vicinity.engine;

import dev.vicinity.graph.internal.Boxes;
import dev.vicinity.graph.internal.Csr;
import dev.vicinity.graph.internal.Span;
import dev.vicinity.graph.internal.SweepLine;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which items of a scope may still meet: Definition 6 of "Self-decomposable Global Constraints".
 *
 * <p>Candidates come from a CSR if one fits the arc budget, and from the interval index if not.
 * Each is checked against the present domains, so both give the same neighbours. Queries only read,
 * and may run on any worker.
 *
 * <p>A hub, such as one wide task among narrow ones, has a row far longer than the others. It asks
 * the index, since little of that row is left once the hub is narrowed.
 */
final class IntersectionGraph implements Extents.Shape, Csr.Meeting {
  private static final int POLL_MASK = 63;

  // A hub's row is longer than the first, and than so many mean rows.
  private static final int SHORT_ROW = 256;
  private static final int MEAN_ROWS = 8;

  private final Context context;
  private final Domains domains;
  private final Scope scope;
  private final @Nullable VariableScope variables;
  private final Extents extents;
  private final int degreeHandle;
  private @Nullable Csr rows;

  /** In a live engine, the links stand here in place of rows. */
  private final @Nullable List<IntArrayList> links;

  private final boolean live;
  private final boolean linked;
  private boolean swept;

  /** The longest row that is read. */
  private long longestRow = Long.MAX_VALUE;

  private boolean hasHubs;

  /** The arcs that were set aside for its sweep, or a negative number if it may take any left. */
  private long granted = -1;

  IntersectionGraph(Context context, Rule rule) {
    this.context = context;
    scope = rule.scope;
    domains = context.domains;
    live = scope instanceof LiveScope;
    Scope items = scope instanceof LiveScope editable ? editable.items : scope;
    variables = items instanceof VariableScope plain ? plain : null;
    links = variables == null ? null : variables.editableLinks();
    extents = new Extents(context, this, rule);
    degreeHandle = context.trail.register(this::restoreDegree);
    rows = variables == null ? null : variables.links();
    linked = rows != null || links != null;
  }

  /** Gives its places on the trail back. */
  void close() {
    context.trail.unregister(degreeHandle);
    extents.close();
  }

  int size() {
    return scope.size();
  }

  /** The boxes, once something has settled them. */
  Boxes boxes() {
    return extents.boxes();
  }

  Boxes settleBoxes(Worker worker) {
    return extents.build(worker);
  }

  boolean isLinked() {
    return linked;
  }

  /**
   * A span that overlaps those of the item's neighbours: its box on an axis, or for linked items
   * the numbers from its own to its last neighbour's.
   */
  long shadow(int item, int axis) {
    return linked && rows != null ? Span.of(item, rows.last(item)) : boxes().span(item, axis);
  }

  /** Sets part of the budget aside, if a sweep is due, so that a shard can do it. */
  void grant(long arcs) {
    if (wouldSweep()) {
      granted = arcs;
      context.arcsLeft -= arcs;
    }
  }

  /** Gives back what the sweep did not use. */
  void refund() {
    context.arcsLeft += Math.max(0, granted);
    granted = -1;
  }

  private boolean wouldSweep() {
    return !swept && !linked && !live && context.trail.depth() == 0;
  }

  /** Whether items are neighbours exactly when their spans on the first axis overlap. */
  boolean isPlainIntervals() {
    return variables == null && scope.dimensions() == 1;
  }

  /** Polls the stop signal in one step of many, for plans whose every step is a query. */
  boolean stopsAt(int step) {
    return (step & POLL_MASK) == POLL_MASK && context.isStopped();
  }

  void refresh(int item, Shard shard) {
    extents.refresh(item, shard);
  }

  /** Readies {@link #neighbours} for any item. */
  void settleRows(Worker worker) {
    sweep(worker);
    if (rows == null || hasHubs) {
      extents.settle(worker);
    }
  }

  /** The same for some items only, so that waves with no hub leave the index alone. */
  void settleRows(IntArrayList items, Worker worker) {
    sweep(worker);
    boolean indexed = rows == null;
    for (int i = 0; hasHubs && !indexed && i < items.size(); i++) {
      indexed = isIndexed(items.getInt(i));
    }
    if (indexed) {
      extents.settle(worker);
    }
  }

  /** A CSR has to hold at every depth, so only the root builds one. */
  private void sweep(Worker worker) {
    Boxes boxes = extents.build(worker);
    if (!wouldSweep()) {
      return;
    }
    swept = true;
    rows =
        SweepLine.build(
            boxes, extents.pieces(), granted < 0 ? context.arcsLeft : granted, worker.team);
    long used = rows == null ? 0 : rows.arcs();
    if (granted < 0) {
      context.arcsLeft -= used;
    } else {
      granted -= used;
    }
    longestRow = Math.max(SHORT_ROW, MEAN_ROWS * used / Math.max(1, size()));
    for (int item = 0; rows != null && !hasHubs && item < size(); item++) {
      hasHubs = isIndexed(item);
    }
  }

  /** Whether an item's candidates come from the index. */
  private boolean isIndexed(int item) {
    return rows == null ? links == null : rows.degree(item) > longestRow;
  }

  /** Whether to ask the index for just a span of an item, and not for all that the item reaches. */
  private boolean isIndexedBySpan(int item) {
    return isIndexed(item) && scope.dimensions() == 1 && extents.pieces() == null;
  }

  /** Readies {@link #reaching}. */
  void settleIndex(Worker worker) {
    extents.settle(worker);
  }

  /** A quick upper bound on the size of an item's neighbourhood, itself included. */
  long estimate(int item) {
    if (links != null) {
      return links.get(item).size() + 1L;
    }
    return rows == null || isIndexed(item)
        ? Math.min(size(), Math.max(1, extents.index().estimateAround(item)))
        : rows.degree(item) + 1L;
  }

  /** The same for {@link #neighboursIn}. */
  long estimateIn(int item, long span) {
    return isIndexedBySpan(item)
        ? Math.min(size(), extents.index().estimate(span) + 1)
        : estimate(item);
  }

  /** Fills an empty list with an item and then its neighbours. */
  void neighbours(int item, IntArrayList found, Worker worker) {
    found.add(item);
    candidates(item, found, worker);
    int[] items = found.elements();
    int kept = 1;
    for (int i = 1; i < found.size(); i++) {
      if (items[i] != item && meet(item, items[i])) {
        items[kept++] = items[i];
      }
    }
    worker.passedOver += found.size() - kept;
    found.size(kept);
  }

  /** Fills an empty list with an item and then its neighbours that reach a span of it. */
  void neighboursIn(int item, long span, IntArrayList found, Worker worker) {
    found.add(item);
    if (isIndexedBySpan(item)) {
      extents.index().collect(span, found);
    } else {
      candidates(item, found, worker);
    }
    Boxes boxes = boxes();
    boolean plain = isPlainIntervals();
    int[] items = found.elements();
    int kept = 1;
    for (int i = 1, size = found.size(); i < size; i++) {
      int other = items[i];
      items[kept] = other;
      boolean reaches = other != item && Span.overlap(span, boxes.span(other, 0));
      kept += reaches && (plain || meet(item, other)) ? 1 : 0;
    }
    worker.passedOver += found.size() - kept;
    found.size(kept);
  }

  private void candidates(int item, IntArrayList found, Worker worker) {
    if (rows != null && !isIndexed(item)) {
      rows.collect(item, found);
    } else if (links != null) {
      Shard.append(found, links.get(item));
    } else {
      extents.index().collectAround(item, found);
      if (extents.pieces() != null || (live && variables != null)) {
        worker.distinct(found, size());
      }
    }
  }

  /** Appends the items that can cover part of a span of the first axis, perhaps more than once. */
  void reaching(long span, IntArrayList found) {
    int kept = found.size();
    extents.index().collect(span, found);
    if (variables != null || live) {
      int[] items = found.elements();
      for (int i = kept; i < found.size(); i++) {
        if (variables == null
            ? Span.overlap(span, boxes().span(items[i], 0))
            : domains.next(scope.variable(items[i], 0), Span.low(span) - 1L) <= Span.high(span)) {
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
   * fixed and will not change again. No job does this, since a failure cancels jobs by timing, and
   * the order of a row would show that. Shards may compact different rows at once.
   */
  void compact(int item, int neighbourhoodSize, Shard shard) {
    if (rows != null
        && 4L * (neighbourhoodSize - 1) < 3L * rows.degree(item)
        && !isIndexed(item)
        && !Intake.isFixed(scope, domains, item)) {
      context.trail.record(shard.journal, degreeHandle, item, rows.degree(item));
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
  public boolean hasHoles(int item) {
    return variables != null && domains.hasHoles(variables.variable(item, 0));
  }

  @Override
  public void append(int item, LongArrayList spans) {
    runs(item, span(item, 0), spans);
  }

  private void restoreDegree(int item, long degree) {
    if (rows != null) {
      rows.setDegree(item, (int) degree);
    }
  }
}
