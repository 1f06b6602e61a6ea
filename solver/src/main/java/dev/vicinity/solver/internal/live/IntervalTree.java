package dev.vicinity.solver.internal.live;

import java.util.Arrays;

/**
 * Tasks in the order of their starts, and then of their handles. It is a B+ tree whose branches
 * know the first and last end under each child, so a query costs what it finds, however long some
 * tasks are and whatever the unit of time. No answer depends on the shape of the tree.
 */
final class IntervalTree {
  private static final int WIDTH = 32;

  /** The longs in a cache line. */
  private static final int LINE = 8;

  // A leaf is a bare array, which saves a cache miss: its size, and then these for each task.
  private static final int START = 1;
  private static final int END = 2;
  private static final int HANDLE = 3;
  private static final int FIELDS = 3;

  /** Its children are all leaves or all branches. The key of the first is not read. */
  private static final class Branch {
    final long[] starts = new long[WIDTH];
    final long[] handles = new long[WIDTH];
    final long[] firstEnds = new long[WIDTH];
    final long[] lastEnds = new long[WIDTH];
    final Object[] children = new Object[WIDTH];
    int size;

    /** The last child whose key is at most the given one, or the first. */
    int childFor(long start, long handle) {
      int child = 0;
      while (child + 1 < size && starts[child + 1] < start) {
        child++;
      }
      while (child + 1 < size && starts[child + 1] == start && handles[child + 1] <= handle) {
        child++;
      }
      return child;
    }

    void copy(int from, Branch target, int to, int count) {
      System.arraycopy(starts, from, target.starts, to, count);
      System.arraycopy(handles, from, target.handles, to, count);
      System.arraycopy(firstEnds, from, target.firstEnds, to, count);
      System.arraycopy(lastEnds, from, target.lastEnds, to, count);
      System.arraycopy(children, from, target.children, to, count);
    }

    void insert(int at, Object child) {
      copy(at, this, at + 1, size++ - at);
      children[at] = child;
      starts[at] = child instanceof long[] leaf ? leaf[START] : ((Branch) child).starts[0];
      handles[at] = child instanceof long[] leaf ? leaf[HANDLE] : ((Branch) child).handles[0];
      measure(at);
    }

    void delete(int at) {
      copy(at + 1, this, at, --size - at);
      children[size] = null;
    }

    void measure(int at) {
      long first = Long.MAX_VALUE;
      long last = Long.MIN_VALUE;
      if (children[at] instanceof long[] leaf) {
        for (int k = 0; k < FIELDS * leaf[0]; k += FIELDS) {
          first = Math.min(first, leaf[k + END]);
          last = Math.max(last, leaf[k + END]);
        }
      } else {
        Branch branch = (Branch) children[at];
        for (int k = 0; k < branch.size; k++) {
          first = Math.min(first, branch.firstEnds[k]);
          last = Math.max(last, branch.lastEnds[k]);
        }
      }
      firstEnds[at] = first;
      lastEnds[at] = last;
    }
  }

  private Branch root = new Branch();

  /** How many more tasks the walk in progress may pass. */
  private long quota;

  /** The sum of what was prefetched, which keeps the compiler from dropping those reads. */
  @SuppressWarnings("UnusedVariable")
  private long prefetched;

  boolean isEmpty() {
    return root.size == 0;
  }

  /** The last end of any task, or the least long. */
  long lastEnd() {
    long last = Long.MIN_VALUE;
    for (int k = 0; k < root.size; k++) {
      last = Math.max(last, root.lastEnds[k]);
    }
    return last;
  }

  void add(long start, long end, long handle) {
    if (root.size == 0) {
      root.insert(0, new long[1 + FIELDS * WIDTH]);
    } else if (root.size == WIDTH) {
      Branch full = root;
      root = new Branch();
      root.insert(0, full);
    }
    // Full nodes are split on the way down, so that a parent always has room.
    for (Branch branch = root; ; ) {
      int at = branch.childFor(start, handle);
      if (sizeOf(branch.children[at]) == WIDTH) {
        branch.insert(at + 1, splitOff(branch.children[at]));
        branch.measure(at);
        at = branch.childFor(start, handle);
      }
      branch.firstEnds[at] = Math.min(branch.firstEnds[at], end);
      branch.lastEnds[at] = Math.max(branch.lastEnds[at], end);
      if (branch.children[at] instanceof long[] leaf) {
        int k = placeIn(leaf, start, handle);
        System.arraycopy(leaf, k + 1, leaf, k + 1 + FIELDS, FIELDS * (int) leaf[0]++ - k);
        leaf[k + START] = start;
        leaf[k + END] = end;
        leaf[k + HANDLE] = handle;
        return;
      }
      branch = (Branch) branch.children[at];
    }
  }

  /** Removes a task that it holds. */
  void remove(long start, long end, long handle) {
    remove(root, start, end, handle);
    while (root.size == 1 && root.children[0] instanceof Branch only) {
      root = only;
    }
  }

  /** Reads the nodes that hold some starts, level by level, so that their cache misses overlap. */
  void prefetch(Intervals tasks) {
    Object[] nodes = new Object[tasks.size()];
    Arrays.fill(nodes, root.size == 0 ? null : root);
    long sum = 0;
    while (nodes[0] instanceof Branch) {
      for (Object node : nodes) {
        Branch branch = (Branch) node;
        sum += branch.starts[1] + branch.starts[1 + LINE] + branch.starts[1 + 2 * LINE];
        sum += branch.children.length;
      }
      for (int k = 0; k < nodes.length; k++) {
        Branch branch = (Branch) nodes[k];
        int at = branch.childFor(tasks.start(k), 0);
        sum += branch.firstEnds[at] + branch.lastEnds[at];
        nodes[k] = branch.children[at];
      }
    }
    for (int k = 0; k < nodes.length && root.size > 0; k++) {
      for (int field = 0; field < FIELDS * WIDTH * 3 / 4; field += LINE) {
        sum += ((long[]) nodes[k])[field];
      }
    }
    prefetched = sum;
  }

  /**
   * Lists, in order, the tasks that start before one time and end after another.
   *
   * @param most how many to list at most, besides those that start by {@code from}
   * @return the start of the first that it left out, or else {@code to}
   */
  long collect(long from, long to, long most, Intervals found) {
    quota = most;
    return collect(root, from, to, found);
  }

  /** Lists the tasks that end by a time. */
  void collectEnded(long time, Intervals found) {
    collectEnded(root, time, found);
  }

  /** The start of the n-th task that starts after a time, or the greatest long. */
  long nthStartAfter(long time, long n) {
    quota = n;
    return nthAfter(root, time);
  }

  /** The start of the n-th task, counting back, that starts before a time, or the least long. */
  long nthStartBefore(long time, long n) {
    quota = n;
    return nthBefore(root, time);
  }

  private static void remove(Branch branch, long start, long end, long handle) {
    int at = branch.childFor(start, handle);
    Object child = branch.children[at];
    if (child instanceof long[] leaf) {
      int k = placeIn(leaf, start, handle);
      System.arraycopy(leaf, k + 1 + FIELDS, leaf, k + 1, FIELDS * (int) --leaf[0] - k);
    } else {
      remove((Branch) child, start, end, handle);
    }
    int size = sizeOf(child);
    if (size == 0) {
      branch.delete(at);
      return;
    }
    if (end == branch.firstEnds[at] || end == branch.lastEnds[at]) {
      branch.measure(at);
    }
    if (size <= WIDTH / 4 && branch.size > 1) {
      mergeIfSmall(branch, Math.min(at, branch.size - 2));
    }
  }

  private static void mergeIfSmall(Branch parent, int at) {
    int kept = sizeOf(parent.children[at]);
    int moved = sizeOf(parent.children[at + 1]);
    if (kept + moved > WIDTH * 3 / 4) {
      return;
    }
    if (parent.children[at] instanceof long[] leaf) {
      System.arraycopy(parent.children[at + 1], 1, leaf, 1 + FIELDS * kept, FIELDS * moved);
      leaf[0] += moved;
    } else {
      Branch left = (Branch) parent.children[at];
      ((Branch) parent.children[at + 1]).copy(0, left, kept, moved);
      left.starts[kept] = parent.starts[at + 1];
      left.handles[kept] = parent.handles[at + 1];
      left.size += moved;
    }
    parent.delete(at + 1);
    parent.measure(at);
  }

  /** Moves the later half of a full node to a new one. */
  private static Object splitOff(Object node) {
    int half = WIDTH / 2;
    if (node instanceof long[] leaf) {
      long[] later = new long[leaf.length];
      System.arraycopy(leaf, 1 + FIELDS * half, later, 1, FIELDS * half);
      leaf[0] = half;
      later[0] = half;
      return later;
    }
    Branch branch = (Branch) node;
    Branch later = new Branch();
    branch.copy(half, later, 0, half);
    Arrays.fill(branch.children, half, WIDTH, null);
    branch.size = half;
    later.size = half;
    return later;
  }

  private static int sizeOf(Object node) {
    return node instanceof long[] leaf ? (int) leaf[0] : ((Branch) node).size;
  }

  /** A scan beats a binary search here, since its reads from memory overlap. */
  private static int placeIn(long[] leaf, long start, long handle) {
    int past = FIELDS * (int) leaf[0];
    int k = 0;
    while (k < past && leaf[k + START] < start) {
      k += FIELDS;
    }
    while (k < past && leaf[k + START] == start && leaf[k + HANDLE] < handle) {
      k += FIELDS;
    }
    return k;
  }

  private long collect(Branch branch, long from, long to, Intervals found) {
    long next = to;
    for (int at = 0; at < branch.size && next == to && (at == 0 || branch.starts[at] < to); at++) {
      if (branch.lastEnds[at] > from) {
        next =
            branch.children[at] instanceof long[] leaf
                ? collect(leaf, from, to, found)
                : collect((Branch) branch.children[at], from, to, found);
      }
    }
    return next;
  }

  private long collect(long[] leaf, long from, long to, Intervals found) {
    int past = FIELDS * (int) leaf[0];
    for (int k = 0; k < past && leaf[k + START] < to; k += FIELDS) {
      if (leaf[k + END] > from) {
        if (leaf[k + START] > from && quota-- == 0) {
          return leaf[k + START];
        }
        found.add(leaf[k + START], leaf[k + END], leaf[k + HANDLE]);
      }
    }
    return to;
  }

  private static void collectEnded(Branch branch, long time, Intervals found) {
    for (int at = 0; at < branch.size && (at == 0 || branch.starts[at] <= time); at++) {
      if (branch.firstEnds[at] > time) {
        continue;
      }
      if (branch.children[at] instanceof long[] leaf) {
        for (int k = 0; k < FIELDS * leaf[0]; k += FIELDS) {
          if (leaf[k + END] <= time) {
            found.add(leaf[k + START], leaf[k + END], leaf[k + HANDLE]);
          }
        }
      } else {
        collectEnded((Branch) branch.children[at], time, found);
      }
    }
  }

  private long nthAfter(Object node, long time) {
    if (node instanceof long[] leaf) {
      int first = placeIn(leaf, time, Long.MAX_VALUE) / FIELDS;
      quota -= leaf[0] - first;
      return quota > 0 ? Long.MAX_VALUE : leaf[FIELDS * (int) (leaf[0] - 1 + quota) + START];
    }
    Branch branch = (Branch) node;
    long start = Long.MAX_VALUE;
    for (int at = branch.childFor(time, Long.MAX_VALUE); at < branch.size && quota > 0; at++) {
      start = nthAfter(branch.children[at], time);
    }
    return start;
  }

  private long nthBefore(Object node, long time) {
    if (node instanceof long[] leaf) {
      quota -= placeIn(leaf, time, Long.MIN_VALUE) / FIELDS;
      return quota > 0 ? Long.MIN_VALUE : leaf[FIELDS * (int) -quota + START];
    }
    Branch branch = (Branch) node;
    long start = Long.MIN_VALUE;
    int last = Math.min(branch.childFor(time, Long.MIN_VALUE), branch.size - 1);
    for (int at = last; at >= 0 && quota > 0; at--) {
      start = nthBefore(branch.children[at], time);
    }
    return start;
  }
}
