package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Moves a whole schedule as early as its partial order allows, in near-linear time. This is how the
 * room that a window has gained reaches the makespan. No task gets later, so deadlines hold.
 */
final class LeftShift {
  /** Maximum delays can send a push back and forth. Past so many visits a task, nothing moves. */
  private static final int MOST_VISITS = 32;

  /** The shifted schedule. */
  final int[] values;

  /** The last release on a critical path. No change before it can shorten that path. */
  final int focus;

  private final Wiring wiring;
  private final Problem problem;
  private final int[] order;
  private final int[] rank;
  private final IntArrayList befores = new IntArrayList();
  private final IntArrayList afters = new IntArrayList();
  private final Groups chained;

  private interface Arc {
    void visit(int head, long lag);
  }

  LeftShift(Wiring wiring, int[] old, Budget budget) {
    this.wiring = wiring;
    problem = wiring.problem;
    order = wiring.byStart(old);
    rank = new int[problem.tasks()];
    values = old.clone();
    for (int k = 0; k < order.length; k++) {
      rank[order[k]] = k;
      values[problem.start[order[k]]] = problem.release(order[k]);
    }
    BitSet pushers = chain(old, budget);
    chained = new Groups(befores.toIntArray(), problem.tasks());
    if (!settle(pushers, budget)) {
      System.arraycopy(old, 0, values, 0, old.length);
    }
    focus = lastCriticalRelease();
  }

  /** Places the tasks in their order, and returns the ranks of those with a link back. */
  private BitSet chain(int[] old, Budget budget) {
    Chains chains =
        new Chains(
            wiring,
            old,
            budget,
            (before, after) -> {
              befores.add(before);
              afters.add(after);
            });
    BitSet pushers = new BitSet();
    for (int k = 0; k < order.length; k++) {
      budget.pace(k, order.length);
      int task = order[k];
      int start = chains.place(task, wiring.start(task, values));
      values[problem.start[task]] = start;
      forEachLink(
          task,
          (head, lag) -> {
            if (rank[head] > rank[task]) {
              raise(head, start + lag);
            } else {
              pushers.set(rank[task]);
            }
          });
    }
    return pushers;
  }

  private boolean settle(BitSet pushers, Budget budget) {
    long visits = 0;
    for (int k = pushers.nextSetBit(0); k >= 0; ) {
      budget.pace(++visits, order.length);
      if (visits > (long) MOST_VISITS * order.length) {
        return false;
      }
      pushers.clear(k);
      int start = wiring.start(order[k], values);
      int[] next = {k};
      forEachArc(
          order[k],
          (head, lag) -> {
            if (raise(head, start + lag)) {
              pushers.set(rank[head]);
              next[0] = Math.min(next[0], rank[head]);
            }
          });
      k = pushers.nextSetBit(next[0]);
    }
    return true;
  }

  private int lastCriticalRelease() {
    int makespan = Arrays.stream(order).map(task -> wiring.end(task, values)).max().orElse(0);
    BitSet critical = new BitSet();
    for (int k = order.length - 1; k >= 0; k--) {
      int task = order[k];
      int start = wiring.start(task, values);
      if (wiring.end(task, values) == makespan) {
        critical.set(task);
      }
      forEachArc(
          task,
          (head, lag) -> {
            if (critical.get(head) && start + lag == wiring.start(head, values)) {
              critical.set(task);
            }
          });
      if (critical.get(task) && start == problem.release(task)) {
        return start;
      }
    }
    return Integer.MIN_VALUE;
  }

  private boolean raise(int task, long start) {
    boolean later = start > wiring.start(task, values);
    if (later) {
      values[problem.start[task]] = (int) start;
    }
    return later;
  }

  private void forEachArc(int task, Arc arc) {
    forEachLink(task, arc);
    Wiring.forEach(chained, task, k -> arc.visit(afters.getInt(k), wiring.duration(task, values)));
  }

  private void forEachLink(int task, Arc arc) {
    for (int k = wiring.outgoing.first[task]; k < wiring.outgoing.first[task + 1]; k++) {
      int link = wiring.outgoing.members[k];
      if (wiring.isPresent(problem.linkTo[link], values)) {
        arc.visit(problem.linkTo[link], wiring.lag(link, values));
      }
    }
  }
}
