package dev.vicinity.filters.cumulative;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Scope;
import dev.vicinity.filters.internal.SortBuffer;

/** Finds the resources whose neighbourhoods are so small that an index of watches costs more. */
final class Sparsity {
  /** The most windows that overlap at one time. A task has at most twice as many on average. */
  private static final int MOST_OVERLAPPING = 24;

  /** On fewer tasks, a few neighbourhoods already total more than the scope. */
  private static final int FEWEST_TASKS = 129;

  private Sparsity() {}

  /** Takes linear time if the windows are crowded on average, and else sorts them. */
  static boolean isSparse(Scope tasks, Domains domains) {
    if (tasks.size() < FEWEST_TASKS) {
      return false;
    }
    long first = Long.MAX_VALUE;
    long last = Long.MIN_VALUE;
    long covered = 0;
    for (int task = 0; task < tasks.size(); task++) {
      long low = tasks.low(domains, task, 0);
      long high = tasks.high(domains, task, 0);
      if (low <= high) {
        first = Math.min(first, low);
        last = Math.max(last, high);
        covered += high - low + 1;
      }
    }
    return covered > 0
        && covered <= MOST_OVERLAPPING * (last - first + 1)
        && deepest(tasks, domains) <= MOST_OVERLAPPING;
  }

  private static int deepest(Scope tasks, Domains domains) {
    SortBuffer edges = new SortBuffer();
    for (int task = 0; task < tasks.size(); task++) {
      long low = tasks.low(domains, task, 0);
      long high = tasks.high(domains, task, 0);
      if (low <= high) {
        edges.add(high + 1, 0);
        edges.add(low, 1);
      }
    }
    edges.sort();
    int depth = 0;
    int deepest = 0;
    for (int edge = 0; edge < edges.size(); edge++) {
      depth += 2 * edges.index(edge) - 1;
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }
}
