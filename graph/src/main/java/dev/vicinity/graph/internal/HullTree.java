package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A B-tree of boxes in flat arrays. Each slot of a leaf holds an entry and its box, and each slot
 * above holds a child and its hull. An entry is an int near zero, of either sign.
 *
 * <p>Slots are ordered by the low end in one dimension, and along the Z-order curve of the centres
 * in several. The order only keeps the hulls small: queries rest on the hulls alone, and an entry
 * is found through its leaf. Nodes are reused, so the arrays follow the greatest size so far.
 */
final class HullTree {
  private static final int FAN_BITS = 4;
  private static final int FAN = 1 << FAN_BITS;
  private static final int FEWEST = FAN / 4;

  /** Node 0 is never in the tree, so that zeroed arrays mean "none". Its first slot is scratch. */
  private static final int NONE = 0;

  private static final int SCRATCH = 0;

  private final int dimensions;

  /** A slot's longs: its spans and, in several dimensions, the centre of the first box below it. */
  private final int stride;

  private long[] rows;
  private int[] targets = new int[2 * FAN];
  private int[] counts = new int[2];

  /** Each node's parent, or for a free node the next free one. */
  private int[] parents = new int[2];

  private int[] leafOf = {};
  private int[] leafOfNegative = {};
  private int nodes = 2;
  private int free = NONE;
  private int root = 1;
  private int height;

  HullTree(int dimensions) {
    this.dimensions = dimensions;
    stride = dimensions == 1 ? 1 : 2 * dimensions;
    rows = new long[2 * FAN * stride];
  }

  boolean isEmpty() {
    return counts[root] == 0;
  }

  boolean contains(int entry) {
    return leafOf(entry) != NONE;
  }

  /** Gives an entry the box that starts at an offset, which must not be empty. */
  void put(int entry, long[] spans, int offset) {
    int leaf = leafOf(entry);
    if (leaf == NONE) {
      stage(spans, offset);
    } else {
      int slot = slotOf(leaf, entry);
      int row = slot * stride;
      if (Arrays.equals(rows, row, row + dimensions, spans, offset, offset + dimensions)) {
        return;
      }
      stage(spans, offset);
      if (!precedes(SCRATCH, first(leaf)) && !precedes(end(leaf) - 1, SCRATCH)) {
        close(slot);
        insert(leaf, 0, placeIn(leaf), entry);
        refresh(leaf);
        return;
      }
      delete(slot, 0);
    }
    leaf = root;
    for (int level = height; level > 0; level--) {
      leaf = targets[Math.max(first(leaf), placeIn(leaf) - 1)];
    }
    add(leaf, 0, placeIn(leaf), entry);
  }

  /** Removes an entry that is present. */
  void remove(int entry) {
    delete(slotOf(leafOf(entry), entry), 0);
    setLeaf(entry, NONE);
  }

  /** Appends the entries that reach a span of the first axis, and counts the leaves' entries. */
  int reaching(long span, @Nullable IntArrayList found) {
    return visit(root, height, span, rows, -1, found);
  }

  /**
   * The same as {@link #reaching}, for the box of an entry that is present, or for its part within
   * an item's box.
   */
  int around(int entry, @Nullable Boxes within, int item, @Nullable IntArrayList found) {
    int row = slotOf(leafOf(entry), entry) * stride;
    if (within == null) {
      return visit(root, height, rows[row], rows, row, found);
    }
    long span = Span.intersection(rows[row], within.span(item, 0));
    return visit(root, height, span, within.spans(), item * dimensions, found);
  }

  /** How many nodes have ever been in use at once. */
  int nodes() {
    return nodes;
  }

  /** The region is a span, and on the other axes the box at an offset unless that is -1. */
  private int visit(
      int node, int level, long span, long[] boxes, int box, @Nullable IntArrayList found) {
    if (level == 0 && found == null) {
      return counts[node];
    }
    int entries = level == 0 ? counts[node] : 0;
    int end = end(node);
    for (int slot = first(node); slot < end; slot++) {
      if (Span.overlap(span, rows[slot * stride]) && overlapOnOtherAxes(slot, boxes, box)) {
        if (level > 0) {
          entries += visit(targets[slot], level - 1, span, boxes, box, found);
        } else if (found != null) {
          found.add(targets[slot]);
        }
      }
    }
    return entries;
  }

  private boolean overlapOnOtherAxes(int slot, long[] boxes, int box) {
    for (int axis = 1; axis < dimensions && box >= 0; axis++) {
      if (!Span.overlap(rows[slot * stride + axis], boxes[box + axis])) {
        return false;
      }
    }
    return true;
  }

  /** Writes a box to the scratch slot. Centres are offset so that none is negative. */
  private void stage(long[] spans, int offset) {
    for (int axis = 0; axis < dimensions; axis++) {
      long span = spans[offset + axis];
      rows[axis] = span;
      if (dimensions > 1) {
        rows[dimensions + axis] = (long) Span.low(span) + Span.high(span) + (1L << Integer.SIZE);
      }
    }
  }

  /** On the Z-order curve, the axis with the highest differing bit decides. */
  private boolean precedes(int slot, int other) {
    if (dimensions == 1) {
      return Span.low(rows[slot]) < Span.low(rows[other]);
    }
    boolean less = false;
    long highest = 0;
    for (int column = dimensions; column < stride; column++) {
      long mine = rows[slot * stride + column];
      long theirs = rows[other * stride + column];
      long bit = Long.highestOneBit(mine ^ theirs);
      if (bit > highest) {
        highest = bit;
        less = mine < theirs;
      }
    }
    return less;
  }

  /** The first slot of a node that the scratch slot precedes, or the node's end. */
  private int placeIn(int node) {
    int slot = end(node);
    while (slot > first(node) && precedes(SCRATCH, slot - 1)) {
      slot--;
    }
    return slot;
  }

  /** Adds the scratch slot before a slot, and splits the node if it is full. */
  private void add(int node, int level, int slot, int target) {
    if (counts[node] < FAN) {
      insert(node, level, slot, target);
      refresh(node);
      return;
    }
    // Boxes tend to arrive in order of time, and then the left part gets no more.
    int kept = slot == end(node) ? FAN - FEWEST : FAN / 2;
    int index = slot - first(node);
    int right = allocate();
    transfer(first(node) + kept, FAN - kept, right, first(right), level);
    if (index <= kept) {
      insert(node, level, slot, target);
    } else {
      insert(right, level, first(right) + index - kept, target);
    }
    if (node == root) {
      root = allocate();
      height++;
      insert(root, height, first(root), node);
    }
    int above = slotOf(parents[node], node);
    summarise(node, above);
    summarise(right, SCRATCH);
    add(parents[node], level + 1, above + 1, right);
  }

  /** Deletes a slot. A node left too small merges with a sibling, or takes slots from it. */
  private void delete(int slot, int level) {
    int node = slot >> FAN_BITS;
    close(slot);
    if (node == root && level > 0 && counts[node] == 1) {
      root = targets[first(node)];
      height--;
      release(node);
    } else if (node == root || counts[node] >= FEWEST) {
      refresh(node);
    } else {
      int parent = parents[node];
      rebalance(Math.max(first(parent), slotOf(parent, node) - 1), level);
    }
  }

  /** Merges or evens out the children of a slot and of the next one. */
  private void rebalance(int slot, int level) {
    int left = targets[slot];
    int right = targets[slot + 1];
    int total = counts[left] + counts[right];
    if (total <= FAN - FEWEST) {
      transfer(first(right), counts[right], left, end(left), level);
      release(right);
      summarise(left, slot);
      delete(slot + 1, level + 1);
      return;
    }
    int surplus = counts[left] - total / 2;
    if (surplus > 0) {
      transfer(end(left) - surplus, surplus, right, first(right), level);
    } else {
      transfer(first(right), -surplus, left, end(left), level);
    }
    summarise(left, slot);
    summarise(right, slot + 1);
    refresh(parents[left]);
  }

  /** Brings the hulls above a node up to date. */
  private void refresh(int from) {
    int node = from;
    while (node != root && summarise(node, slotOf(parents[node], node))) {
      node = parents[node];
    }
  }

  /** Writes a node's hull and first centre to a slot, and says whether that changed the slot. */
  private boolean summarise(int node, int into) {
    boolean changed = false;
    int end = end(node) * stride;
    for (int column = 0; column < stride; column++) {
      int from = first(node) * stride + column;
      long value = rows[from];
      for (int at = from + stride; column < dimensions && at < end; at += stride) {
        value = Span.hull(value, rows[at]);
      }
      changed |= rows[into * stride + column] != value;
      rows[into * stride + column] = value;
    }
    return changed;
  }

  /** Puts the scratch slot before a slot of a node that has room. */
  private void insert(int node, int level, int slot, int target) {
    copy(slot, slot + 1, end(node) - slot);
    counts[node]++;
    copy(SCRATCH, slot, 1);
    targets[slot] = target;
    adopt(node, level, target);
  }

  private void close(int slot) {
    int node = slot >> FAN_BITS;
    copy(slot + 1, slot, end(node) - slot - 1);
    counts[node]--;
  }

  /** Moves a run of slots to before a slot of another node. */
  private void transfer(int from, int length, int node, int slot, int level) {
    int source = from >> FAN_BITS;
    copy(slot, slot + length, end(node) - slot);
    copy(from, slot, length);
    copy(from + length, from, end(source) - from - length);
    counts[node] += length;
    counts[source] -= length;
    for (int moved = slot; moved < slot + length; moved++) {
      adopt(node, level, targets[moved]);
    }
  }

  private void copy(int from, int to, int length) {
    System.arraycopy(rows, from * stride, rows, to * stride, length * stride);
    System.arraycopy(targets, from, targets, to, length);
  }

  private void adopt(int node, int level, int target) {
    if (level == 0) {
      setLeaf(target, node);
    } else {
      parents[target] = node;
    }
  }

  private int allocate() {
    if (free != NONE) {
      int node = free;
      free = parents[node];
      return node;
    }
    nodes++;
    counts = IntArrays.grow(counts, nodes);
    parents = IntArrays.grow(parents, nodes);
    targets = IntArrays.grow(targets, first(nodes));
    rows = LongArrays.grow(rows, Math.multiplyExact(first(nodes), stride));
    return nodes - 1;
  }

  private void release(int node) {
    counts[node] = 0;
    parents[node] = free;
    free = node;
  }

  private int leafOf(int entry) {
    if (entry < 0) {
      return ~entry < leafOfNegative.length ? leafOfNegative[~entry] : NONE;
    }
    return entry < leafOf.length ? leafOf[entry] : NONE;
  }

  private void setLeaf(int entry, int leaf) {
    if (entry < 0) {
      leafOfNegative = IntArrays.grow(leafOfNegative, ~entry + 1);
      leafOfNegative[~entry] = leaf;
    } else {
      leafOf = IntArrays.grow(leafOf, entry + 1);
      leafOf[entry] = leaf;
    }
  }

  private int slotOf(int node, int target) {
    int slot = first(node);
    while (targets[slot] != target) {
      slot++;
    }
    return slot;
  }

  private static int first(int node) {
    return node << FAN_BITS;
  }

  private int end(int node) {
    return first(node) + counts[node];
  }
}
