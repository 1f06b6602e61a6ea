package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.schedule.Plan;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The intervals of time in which a resource's load is highest, in their order: all that reach the
 * peak, and enough of the next highest that one index serves many windows.
 */
final class PeakIntervals {
  private static final int TASKS_PER_INTERVAL = 128;

  final IntArrayList from = new IntArrayList();
  final IntArrayList to = new IntArrayList();
  final IntArrayList load = new IntArrayList();
  final int peak;

  PeakIntervals(Plan plan, int[] starts) {
    LongArrayList changes = new LongArrayList();
    plan.usesByResource.forEach(
        plan.problem.objective.subject(),
        use -> {
          int task = plan.useTask[use];
          changes.add(Pair.of(starts[task], (int) plan.useHeight[use]));
          changes.add(Pair.of(starts[task] + plan.duration[task], (int) -plan.useHeight[use]));
        });
    long[] sorted = changes.elements();
    KeySort.sort(sorted, 0, changes.size());
    int[] loads = new int[changes.size()];
    int running = 0;
    for (int k = 0; k + 1 < loads.length; k++) {
      running += Pair.second(sorted[k]);
      loads[k] = Pair.first(sorted[k]) < Pair.first(sorted[k + 1]) ? running : 0;
    }
    int[] ranked = loads.clone();
    Arrays.sort(ranked);
    peak = loads.length == 0 ? 0 : ranked[loads.length - 1];
    int below =
        loads.length == 0 ? 0 : ranked[loads.length - 1 - loads.length / 2 / TASKS_PER_INTERVAL];
    for (int k = 0; k < loads.length; k++) {
      if (loads[k] > 0 && (loads[k] > below || loads[k] == peak)) {
        from.add(Pair.first(sorted[k]));
        to.add(Pair.first(sorted[k + 1]));
        load.add(loads[k]);
      }
    }
  }
}
