package dev.vicinity.solver.internal.improve.level;

import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Network;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.stream.IntStream;

/** Makes a schedule of cells satisfy its precedences. */
final class Lags {
  private Lags() {}

  /**
   * Pulls tasks earlier until every precedence holds, in one pass if they form no cycle. None
   * passes its first cell, since the first cells satisfy them all.
   */
  static void pullBack(Grid grid, int[] start, Budget budget) {
    Network backward = grid.plan.backward;
    if (backward.head.length == 0) {
      return;
    }
    int[] blockers = backward.ascendingInDegrees();
    boolean[] seen = new boolean[start.length];
    boolean[] passed = new boolean[start.length];
    IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
    IntStream.range(0, start.length).filter(task -> blockers[task] == 0).forEach(queue::enqueue);
    for (long round = 0; !queue.isEmpty(); ) {
      int task = queue.dequeueInt();
      boolean fresh = !seen[task];
      seen[task] = true;
      passed[task] = true;
      for (int arc = backward.first[task]; arc < backward.first[task + 1]; arc++) {
        budget.pace(round++, backward.head.length);
        int other = backward.head[arc];
        long latest = start[task] - grid.lagBefore(task, arc);
        boolean freed = fresh && backward.ascends(task, arc) && --blockers[other] == 0;
        if (freed || (latest < start[other] && passed[other])) {
          passed[other] = false;
          queue.enqueue(other);
        }
        start[other] = (int) Math.min(start[other], latest);
      }
    }
  }
}
