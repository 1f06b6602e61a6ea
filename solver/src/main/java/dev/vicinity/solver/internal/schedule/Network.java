package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.model.Groups;
import java.util.Arrays;

/**
 * Precedences of the form start(head) ≥ start(task) + lag, in rows by task. Tasks are ranked so
 * that arcs lead to a higher rank, except for some that close a cycle, such as maximum delays.
 */
public final class Network {
  /** A task's arcs run from its entry here to the next. */
  public final int[] first;

  public final int[] head;
  public final long[] lag;

  private final int[] rank;

  private Network(int[] from, int[] to, long[] lags, int[] rank) {
    Groups rows = new Groups(from, rank.length);
    first = rows.first;
    head = Arrays.stream(rows.members).map(arc -> to[arc]).toArray();
    lag = Arrays.stream(rows.members).mapToLong(arc -> lags[arc]).toArray();
    this.rank = rank;
  }

  static Network of(int tasks, int[] from, int[] to, long[] lags) {
    Network network = new Network(from, to, lags, new int[tasks]);
    if (!network.rankAlong(Long.MIN_VALUE) && !network.rankAlong(0)) {
      network.rankAlong(1);
    }
    return network;
  }

  /** The same precedences with time reversed. */
  Network mirror(int[] duration) {
    int[] tail = new int[head.length];
    long[] lags = new long[head.length];
    for (int task = 0; task < rank.length; task++) {
      for (int arc = first[task]; arc < first[task + 1]; arc++) {
        tail[arc] = task;
        lags[arc] = lag[arc] + duration[head[arc]] - duration[task];
      }
    }
    return new Network(
        head, tail, lags, Arrays.stream(rank).map(r -> rank.length - 1 - r).toArray());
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

  /** The tasks by rising rank. */
  int[] order() {
    int[] order = new int[rank.length];
    for (int task = 0; task < rank.length; task++) {
      order[rank[task]] = task;
    }
    return order;
  }

  /** Kahn's sort over the arcs of at least a given lag. Returns whether they form no cycle. */
  private boolean rankAlong(long leastLag) {
    int[] waiting = new int[rank.length];
    for (int arc = 0; arc < head.length; arc++) {
      waiting[head[arc]] += lag[arc] >= leastLag ? 1 : 0;
    }
    int[] queue = new int[rank.length];
    int ranked = 0;
    for (int task = 0; task < rank.length; task++) {
      if (waiting[task] == 0) {
        queue[ranked++] = task;
      }
    }
    for (int next = 0; next < ranked; next++) {
      int task = queue[next];
      rank[task] = next;
      for (int arc = first[task]; arc < first[task + 1]; arc++) {
        if (lag[arc] >= leastLag && --waiting[head[arc]] == 0) {
          queue[ranked++] = head[arc];
        }
      }
    }
    boolean acyclic = ranked == rank.length;
    for (int task = 0; task < rank.length; task++) {
      if (waiting[task] > 0) {
        rank[task] = ranked++;
      }
    }
    return acyclic;
  }
}
