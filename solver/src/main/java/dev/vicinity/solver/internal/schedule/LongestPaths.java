package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The earliest starts that a network allows, by Bellman-Ford in rank order: one pass when there is
 * no cycle. A positive cycle shows as a cycle of parents, which is looked for after every n visits,
 * so the cost does not depend on the size of the lags.
 */
final class LongestPaths {
  private static final int NONE = -1;

  /** Each task's earliest start. Meaningless if there is a {@link #cycle}. */
  final long[] start;

  /** The tasks of a positive cycle in order, or none. */
  final IntList cycle;

  private final int[] parent;

  private final @Nullable Openings openings;

  LongestPaths(Network network, IntToLongFunction release, Budget budget) {
    this(network, release, null, budget);
  }

  /** With openings, each task also waits until the calendars let it run. */
  LongestPaths(
      Network network, IntToLongFunction release, @Nullable Openings openings, Budget budget) {
    this.openings = openings;
    int[] order = network.order();
    start = new long[order.length];
    Arrays.setAll(start, release);
    parent = new int[order.length];
    Arrays.fill(parent, NONE);
    boolean still = network.head.length == 0 && openings == null;
    cycle = still ? IntList.of() : relax(network, order, budget);
  }

  private IntList relax(Network network, int[] order, Budget budget) {
    IntArrayFIFOQueue queue = new IntArrayFIFOQueue(order.length);
    Arrays.stream(order).forEach(queue::enqueue);
    boolean[] settled = new boolean[order.length];
    for (long visits = 0; !queue.isEmpty(); visits++) {
      budget.pace(visits, order.length);
      if (visits > 0 && visits % order.length == 0) {
        IntList found = parentCycle();
        if (!found.isEmpty()) {
          return found;
        }
      }
      int task = queue.dequeueInt();
      settled[task] = true;
      long opening = openings == null ? start[task] : openings.earliest(task, start[task]);
      if (opening > start[task]) {
        start[task] = opening;
        parent[task] = NONE;
      }
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        int head = network.head[arc];
        if (start[task] + network.lag[arc] > start[head]) {
          start[head] = start[task] + network.lag[arc];
          parent[head] = task;
          if (settled[head]) {
            settled[head] = false;
            queue.enqueue(head);
          }
        }
      }
    }
    return IntList.of();
  }

  private IntList parentCycle() {
    int[] walk = new int[parent.length];
    Arrays.fill(walk, NONE);
    for (int origin = 0; origin < parent.length; origin++) {
      int task = origin;
      while (task != NONE && walk[task] == NONE) {
        walk[task] = origin;
        task = parent[task];
      }
      if (task != NONE && walk[task] == origin) {
        return chainTo(task);
      }
    }
    return IntList.of();
  }

  /** Visits a task and the chain that holds it back, for as long as the visitor returns true. */
  void followChain(int last, IntPredicate visitor) {
    int task = last;
    while (task != NONE && visitor.test(task)) {
      task = parent[task];
    }
  }

  /** The chain of tasks that holds a task back, ending with it. On a cycle, once round. */
  IntList chainTo(int last) {
    IntArrayList chain = IntArrayList.of(last);
    for (int task = parent[last]; task != NONE && task != last; task = parent[task]) {
      chain.add(task);
    }
    return IntArrayList.wrap(IntArrays.reverse(chain.toIntArray()));
  }
}
