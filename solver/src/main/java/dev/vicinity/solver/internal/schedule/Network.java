package dev.vicinity.solver.internal.schedule;

import dev.vicinity.graph.internal.StrongComponents;
import dev.vicinity.solver.internal.model.Groups;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Precedences of the form start(head) ≥ start(task) + lag, in rows by task. Immutable.
 *
 * <p>A <em>block</em> is a strongly connected component: tasks that maximum delays tie together, or
 * else a single task. Tasks are ranked so that the ranks of a block are consecutive, and every arc
 * leads to a higher rank except for some within a block.
 */
public final class Network {

  /** A task's arcs run from its entry here to the next. */
  public final int[] first;

  public final int[] head;
  public final long[] lag;

  /** By task, one task of its block, which stands for the whole block. */
  final int[] block;

  final int[] rank;
  private final int[] order;

  private Network(int[] from, int[] to, long[] lags, int[] order, int[] block) {
    Groups rows = new Groups(from, order.length);
    first = rows.first;
    head = new int[to.length];
    lag = new long[to.length];
    for (int arc = 0; arc < head.length; arc++) {
      head[arc] = to[rows.members[arc]];
      lag[arc] = lags[rows.members[arc]];
    }
    this.order = order;
    this.block = block;
    rank = new int[order.length];
    rankByOrder();
  }

  private Network(Network arcs, long[] lags) {
    first = arcs.first;
    head = arcs.head;
    block = arcs.block;
    rank = arcs.rank;
    order = arcs.order;
    lag = lags;
  }

  static Network of(int tasks, int[] from, int[] to, long[] lags) {
    int[] alone = IntStream.range(0, tasks).toArray();
    Network network = new Network(from, to, lags, new int[tasks], alone);
    if (!network.sortTopologically()) {
      network.groupIntoBlocks();
    }
    network.rankByOrder();
    return network;
  }

  /** The same precedences with time reversed. */
  Network mirror(int[] duration) {
    int[] tail = tails();
    long[] lags = new long[head.length];
    Arrays.setAll(lags, arc -> lag[arc] + duration[head[arc]] - duration[tail[arc]]);
    return new Network(head, tail, lags, IntArrays.reverse(order.clone()), block);
  }

  private Network withoutNegativeLags() {
    int[] tail = tails();
    int[] kept = IntStream.range(0, head.length).filter(arc -> lag[arc] >= 0).toArray();
    return new Network(
        Arrays.stream(kept).map(arc -> tail[arc]).toArray(),
        Arrays.stream(kept).map(arc -> head[arc]).toArray(),
        Arrays.stream(kept).mapToLong(arc -> lag[arc]).toArray(),
        order,
        block);
  }

  /** The same arcs with other lags, by arc. */
  public Network withLags(long[] lags) {
    return new Network(this, lags);
  }

  /** Whether an arc of a task leads to a higher rank. Such arcs form no cycle. */
  public boolean ascends(int task, int arc) {
    return rank[head[arc]] > rank[task];
  }

  /** For each task, how many ascending arcs lead to it. */
  public int[] ascendingInDegrees() {
    int[] degree = new int[rank.length];
    for (int task = 0; task < rank.length; task++) {
      for (int arc = first[task]; arc < first[task + 1]; arc++) {
        degree[head[arc]] += ascends(task, arc) ? 1 : 0;
      }
    }
    return degree;
  }

  /** Whether some arcs form a cycle. */
  public boolean hasCycle() {
    return Arrays.stream(ascendingInDegrees()).sum() < head.length;
  }

  /** The tasks by rising rank. The caller must not change the array. */
  public int[] order() {
    return order;
  }

  /** The highest rank in a task's block, or with a direction of -1 the lowest. */
  int blockEdge(int task, int direction) {
    int edge = rank[task];
    int last = direction > 0 ? order.length - 1 : 0;
    while (edge != last && block[order[edge + direction]] == block[task]) {
      edge += direction;
    }
    return edge;
  }

  /** Raises keys until no ascending arc leads to a lower key. */
  public void raiseAlongArcs(int[] key) {
    for (int task : order) {
      for (int arc = first[task]; arc < first[task + 1]; arc++) {
        if (key[head[arc]] < key[task] && ascends(task, arc)) {
          key[head[arc]] = key[task];
        }
      }
    }
  }

  private int[] tails() {
    int[] tail = new int[head.length];
    for (int task = 0; task < rank.length; task++) {
      Arrays.fill(tail, first[task], first[task + 1], task);
    }
    return tail;
  }

  private void rankByOrder() {
    for (int position = 0; position < order.length; position++) {
      rank[order[position]] = position;
    }
  }

  /** Kahn's sort. Returns false, with the order incomplete, if there is a cycle. */
  private boolean sortTopologically() {
    int[] waiting = new int[order.length];
    for (int task : head) {
      waiting[task]++;
    }
    int sorted = 0;
    for (int task = 0; task < order.length; task++) {
      if (waiting[task] == 0) {
        order[sorted++] = task;
      }
    }
    for (int next = 0; next < sorted; next++) {
      for (int arc = first[order[next]]; arc < first[order[next] + 1]; arc++) {
        if (--waiting[head[arc]] == 0) {
          order[sorted++] = head[arc];
        }
      }
    }
    return sorted == order.length;
  }

  /** Sorts the blocks along all arcs, and the tasks of each along those with no negative lag. */
  private void groupIntoBlocks() {
    int[] tasks = IntStream.range(0, order.length).toArray();
    int[] sorted = withoutNegativeLags().componentsInOrder(tasks).members;
    Groups blocks = componentsInOrder(sorted);
    Arrays.setAll(order, position -> sorted[blocks.members[position]]);
    for (int k = 0; k + 1 < blocks.first.length; k++) {
      for (int position = blocks.first[k]; position < blocks.first[k + 1]; position++) {
        block[order[position]] = order[blocks.first[k]];
      }
    }
  }

  /** The positions of a list of all tasks, grouped by strong component in topological order. */
  private Groups componentsInOrder(int[] tasks) {
    StrongComponents components = new StrongComponents();
    int count = components.find(tasks.length, first, head);
    return new Groups(
        Arrays.stream(tasks).map(t -> count - 1 - components.component(t)).toArray(), count);
  }
}
