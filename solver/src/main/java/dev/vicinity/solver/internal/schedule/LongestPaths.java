package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The earliest starts that a network allows, by Bellman-Ford in sweeps up and down the ranks of
 * each block (Yen, 1970): one visit to each task when there is no cycle. A positive cycle shows as
 * a cycle of parents, which is looked for after every n visits, so the cost does not depend on the
 * size of the lags.
 */
public final class LongestPaths {
  private static final int NONE = -1;

  /** Each task's earliest start. Meaningless if there is a {@link #cycle}. */
  public final long[] start;

  /** The tasks of a positive cycle in order, or none. */
  final IntList cycle;

  private final int[] parent;

  private final @Nullable Calendars calendars;

  /** Finds the earliest starts, with no task before its release. */
  public LongestPaths(Network network, IntToLongFunction release, Budget budget) {
    this(network, release, null, budget);
  }

  /** With calendars, each task also waits until they let it run. */
  LongestPaths(
      Network network, IntToLongFunction release, @Nullable Calendars calendars, Budget budget) {
    this.calendars = calendars;
    int[] order = network.order();
    start = new long[order.length];
    Arrays.setAll(start, release);
    parent = new int[order.length];
    Arrays.fill(parent, NONE);
    boolean unconstrained = network.head.length == 0 && calendars == null;
    cycle = unconstrained ? IntList.of() : relax(network, order, budget);
  }

  private IntList relax(Network network, int[] order, Budget budget) {
    // The ranks whose arcs are to be followed, counted from the first of the present block.
    BitSet open = new BitSet();
    long visits = 0;
    for (int from = 0, to; from < order.length; from = to) {
      to = network.blockEdge(order[from], 1) + 1;
      open.set(0, to - from);
      boolean rising = true;
      for (int next = 0; next >= 0; ) {
        budget.pace(visits++, order.length);
        IntList found = visits % (order.length + 1) == 0 ? parentCycle() : IntList.of();
        if (!found.isEmpty()) {
          return found;
        }
        open.clear(next);
        visit(network, order[from + next], from, to, open);
        int onward = rising ? open.nextSetBit(next) : open.previousSetBit(next);
        rising ^= onward < 0;
        next = onward >= 0 ? onward : rising ? open.nextSetBit(next) : open.previousSetBit(next);
      }
    }
    return IntList.of();
  }

  /** Follows a task's arcs, and opens the heads that they move within a range of ranks. */
  private void visit(Network network, int task, int from, int to, BitSet open) {
    long opening = calendars == null ? start[task] : calendars.earliest(task, start[task]);
    if (opening > start[task]) {
      start[task] = opening;
      parent[task] = NONE;
    }
    for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
      int head = network.head[arc];
      if (start[task] + network.lag[arc] > start[head]) {
        start[head] = start[task] + network.lag[arc];
        parent[head] = task;
        if (network.rank[head] < to) {
          open.set(network.rank[head] - from);
        }
      }
    }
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
