package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the boxes that overlap a region, in linear memory however dense the graph is.
 *
 * <p>Entries keep the spatial order they had when the index was built. Above them stands a tree of
 * hulls, which follows the boxes as they shrink and grow back. One thread calls {@link #moved} and
 * {@link #settle}, or many call {@link #mark} before it does. Between those, any thread may query.
 */
public final class IntervalIndex implements BoxIndex {
  private static final int LEAF_BITS = 4;
  private static final int LEAF = 1 << LEAF_BITS;
  private static final int FAN_BITS = 3;

  /** Shards settle the subtrees of this level. */
  private static final int SUBTREE_LEVEL = 2;

  private static final int SUBTREE_BITS = SUBTREE_LEVEL * FAN_BITS;

  /** Read for the axes after the first, and not kept if there are none. */
  private final Boxes boxes;

  private final @Nullable Pieces pieces;
  private final int dimensions;
  private final int[] order;

  /** Each entry's position plus one, or 0 if it has none. */
  private final int[] positionOf;

  /** Each entry's span on the first axis, by position, so that a leaf is one stretch of memory. */
  private final long[] spans;

  /** Level 0 holds the hull of each leaf, and the last level the one hull of everything. */
  private final Boxes[] hulls;

  private final boolean[] stale;
  private final IntArrayList staleLeaves = new IntArrayList();
  private final boolean[] staleSubtrees;
  private final Team.Step settling = this::settleSubtrees;
  private boolean marked;
  private int shards;

  /**
   * Indexes the boxes.
   *
   * @param pieces the runs inside each one-dimensional box, or null if the boxes are solid
   */
  public IntervalIndex(Boxes boxes, @Nullable Pieces pieces, Team team) {
    this(boxes.size(), item -> boxes.span(item, 0), boxes, pieces, team);
  }

  /**
   * Indexes a span, or {@link Span#NEVER}, for each of so many items. Any worker may ask for them.
   */
  public IntervalIndex(int items, IntToLongFunction spanOf, Team team) {
    this(items, spanOf, new Boxes(0, 1), null, team);
  }

  private IntervalIndex(
      int items, IntToLongFunction spanOf, Boxes all, @Nullable Pieces runs, Team team) {
    dimensions = all.dimensions();
    boxes = dimensions > 1 ? all : new Boxes(0, 1);
    pieces = runs;
    positionOf = new int[runs == null ? items : runs.size()];
    order =
        dimensions > 1
            ? SpatialOrder.ofBoxes(all, LEAF, team)
            : SpatialOrder.ofSpans(positionOf.length, runs == null ? spanOf : runs::span, team);
    spans = new long[order.length];
    int lastLeaf = Math.max(0, order.length - 1) >> LEAF_BITS;
    stale = new boolean[lastLeaf + 1];
    staleSubtrees = new boolean[(lastLeaf >> SUBTREE_BITS) + 1];
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(lastLeaf);
    hulls = new Boxes[1 + (bits + FAN_BITS - 1) / FAN_BITS];
    for (int level = 0; level < hulls.length; level++) {
      hulls[level] = new Boxes((lastLeaf >> (FAN_BITS * level)) + 1, dimensions);
    }
    shards = team.shards(order.length);
    team.run(shards, order.length, (shard, worker) -> place(shard, spanOf));
    Arrays.fill(stale, true);
    Arrays.fill(staleSubtrees, true);
    marked = true;
    settle(team);
  }

  /**
   * Notes that an item's box has changed, and its span on the first axis. Queries are right again
   * after {@link #settle}.
   */
  public void moved(int item, long span) {
    int to = firstEntry(item + 1);
    for (int entry = firstEntry(item); entry < to; entry++) {
      int leaf = move(entry, span);
      if (leaf >= 0) {
        staleLeaves.add(leaf);
      }
    }
  }

  /** The same as {@link #moved}, for threads that move different items at once. */
  public void mark(int item, long span) {
    int to = firstEntry(item + 1);
    for (int entry = firstEntry(item); entry < to; entry++) {
      int leaf = move(entry, span);
      if (leaf >= 0 && !staleSubtrees[leaf >> SUBTREE_BITS]) {
        staleSubtrees[leaf >> SUBTREE_BITS] = true;
        if (!marked) {
          marked = true;
        }
      }
    }
  }

  /** Brings the hulls up to date with the boxes that moved. */
  public void settle(Team team) {
    if (marked || (staleLeaves.size() > LEAF && team.shards(staleLeaves.size()) > 1)) {
      settleInShards(team);
      return;
    }
    int[] nodes = staleLeaves.elements();
    int count = staleLeaves.size();
    for (int level = 0; count > 0; level++) {
      for (int i = 0; i < count; i++) {
        stale[nodes[i]] = false;
      }
      int parents = 0;
      for (int i = 0; i < count; i++) {
        int parent = nodes[i] >> FAN_BITS;
        if (recompute(level, nodes[i]) && level + 1 < hulls.length && !stale[parent]) {
          stale[parent] = true;
          nodes[parents++] = parent;
        }
      }
      count = parents;
    }
    staleLeaves.clear();
  }

  @Override
  public void collect(long span, IntArrayList found) {
    visit(hulls.length, 0, span, -1, found);
  }

  @Override
  public void collectAround(int item, IntArrayList found) {
    around(item, found);
  }

  @Override
  public long estimate(long span) {
    return visit(hulls.length, 0, span, -1, null);
  }

  @Override
  public long estimateAround(int item) {
    return around(item, null);
  }

  private void place(int shard, IntToLongFunction spanOf) {
    int to = Team.start(order.length, shards, shard + 1);
    for (int position = Team.start(order.length, shards, shard); position < to; position++) {
      int entry = order[position];
      positionOf[entry] = position + 1;
      spans[position] = within(entry, spanOf.applyAsLong(owner(entry)));
    }
  }

  /** Returns the entry's leaf if that has just become stale, and else -1. */
  private int move(int entry, long span) {
    int position = positionOf[entry] - 1;
    if (position < 0) {
      return -1;
    }
    int leaf = position >> LEAF_BITS;
    long old = spans[position];
    spans[position] = within(entry, span);
    if (stale[leaf] || (dimensions == 1 && !movesHull(leaf, old, spans[position]))) {
      return -1;
    }
    stale[leaf] = true;
    return leaf;
  }

  /** A span that neither held an end of the hull nor leaves it changes nothing above. */
  private boolean movesHull(int leaf, long old, long span) {
    long hull = hulls[0].span(leaf, 0);
    int low = Span.low(hull);
    int high = Span.high(hull);
    return (Span.low(old) == low ? Span.low(span) != low : Span.low(span) < low)
        || (Span.high(old) == high ? Span.high(span) != high : Span.high(span) > high);
  }

  private void settleInShards(Team team) {
    while (!staleLeaves.isEmpty()) {
      staleSubtrees[staleLeaves.popInt() >> SUBTREE_BITS] = true;
    }
    marked = false;
    shards = Math.min(staleSubtrees.length, team.shards(stale.length));
    team.run(shards, stale.length, settling);
    for (int level = SUBTREE_LEVEL + 1; level < hulls.length; level++) {
      for (int node = 0; node < hulls[level].size(); node++) {
        recompute(level, node);
      }
    }
  }

  private void settleSubtrees(int shard, int worker) {
    int to = Team.start(staleSubtrees.length, shards, shard + 1);
    for (int node = Team.start(staleSubtrees.length, shards, shard); node < to; node++) {
      if (staleSubtrees[node]) {
        staleSubtrees[node] = false;
        settleBelow(Math.min(SUBTREE_LEVEL, hulls.length - 1), node);
      }
    }
  }

  /** Returns whether any leaf below a node was stale. */
  private boolean settleBelow(int level, int node) {
    boolean any = level == 0 && stale[node];
    if (any) {
      stale[node] = false;
    }
    int to = level == 0 ? 0 : Math.min(hulls[level - 1].size(), (node + 1) << FAN_BITS);
    for (int child = node << FAN_BITS; child < to; child++) {
      any |= (level > 1 || stale[child]) && settleBelow(level - 1, child);
    }
    if (any) {
      recompute(level, node);
    }
    return any;
  }

  private long around(int item, @Nullable IntArrayList found) {
    long entries = 0;
    int to = firstEntry(item + 1);
    for (int entry = firstEntry(item); entry < to; entry++) {
      entries += visit(hulls.length, 0, spans[positionOf[entry] - 1], item, found);
    }
    return entries;
  }

  /**
   * Visits the children of a node, and returns how many entries lie in the leaves reached. The
   * region is the span on the first axis, and the item's box on the others unless the item is -1.
   */
  private int visit(int level, int node, long span, int item, @Nullable IntArrayList found) {
    if (level == 0) {
      int from = node << LEAF_BITS;
      int to = Math.min(order.length, from + LEAF);
      for (int position = from; found != null && position < to; position++) {
        if (Span.overlap(span, spans[position])
            && overlapsOnOtherAxes(boxes, order[position], item)) {
          found.add(owner(order[position]));
        }
      }
      return to - from;
    }
    Boxes children = hulls[level - 1];
    int entries = 0;
    int to = Math.min(children.size(), (node + 1) << FAN_BITS);
    for (int child = node << FAN_BITS; child < to; child++) {
      if (Span.overlap(span, children.span(child, 0))
          && overlapsOnOtherAxes(children, child, item)) {
        entries += visit(level - 1, child, span, item, found);
      }
    }
    return entries;
  }

  private boolean overlapsOnOtherAxes(Boxes among, int box, int item) {
    for (int axis = 1; axis < dimensions && item >= 0; axis++) {
      if (!Span.overlap(among.span(box, axis), boxes.span(item, axis))) {
        return false;
      }
    }
    return true;
  }

  /** Recomputes one hull, and says whether it changed. */
  private boolean recompute(int level, int node) {
    int bits = level == 0 ? LEAF_BITS : FAN_BITS;
    int to = Math.min(level == 0 ? order.length : hulls[level - 1].size(), (node + 1) << bits);
    boolean changed = false;
    for (int axis = 0; axis < dimensions; axis++) {
      long hull =
          level == 0
              ? hullOfEntries(node << bits, to, axis)
              : hulls[level - 1].hull(node << bits, to, axis);
      changed |= hull != hulls[level].span(node, axis);
      hulls[level].set(node, axis, hull);
    }
    return changed;
  }

  private long hullOfEntries(int from, int to, int axis) {
    int low = Integer.MAX_VALUE;
    int high = Integer.MIN_VALUE;
    for (int position = from; position < to; position++) {
      long span = axis == 0 ? spans[position] : boxes.span(order[position], axis);
      low = Math.min(low, Span.low(span));
      high = Math.max(high, Span.high(span));
    }
    return Span.of(low, high);
  }

  private long within(int entry, long span) {
    return pieces == null ? span : Span.intersection(pieces.span(entry), span);
  }

  private int owner(int entry) {
    return pieces == null ? entry : pieces.owner(entry);
  }

  private int firstEntry(int item) {
    return pieces == null ? item : pieces.first(item);
  }
}
