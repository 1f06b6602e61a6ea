package dev.vicinity.solver.internal.learn;

import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** The pairs of tasks that some resource keeps apart, and whose order is still open. */
final class Pairs {
  /** Past so many, orders cost more than they save and every resource is left to its profile. */
  private static final int MOST = 50_000;

  final IntArrayList first = new IntArrayList();
  final IntArrayList second = new IntArrayList();

  /** The resources that ordering the pairs is not enough to satisfy. */
  final BitSet cumulative = new BitSet();

  private final Timing timing;
  private final Plan plan;

  /** For each task, tasks that are known to start after its end. */
  private final BitSet[] later;

  private final BitSet[] paired;

  Pairs(Timing timing, int[] capacity, Budget budget) {
    this.timing = timing;
    plan = timing.plan;
    later = new BitSet[plan.size];
    paired = new BitSet[plan.size];
    Arrays.setAll(later, task -> new BitSet());
    Arrays.setAll(paired, task -> new BitSet());
    closePrecedences(budget);
    for (int resource = 0; resource < capacity.length; resource++) {
      pairUp(resource, capacity[resource], budget);
    }
    if (size() > MOST) {
      first.clear();
      second.clear();
      cumulative.set(0, capacity.length);
    }
  }

  int size() {
    return first.size();
  }

  private void closePrecedences(Budget budget) {
    Network network = plan.forward;
    for (int task = 0; task < plan.size; task++) {
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        if (network.lag[arc] >= plan.duration[task]) {
          later[task].set(network.head[arc]);
        }
      }
    }
    for (int via = 0; via < plan.size; via++) {
      budget.spend(1 + plan.size / 16);
      for (BitSet reached : later) {
        if (reached.get(via)) {
          reached.or(later[via]);
        }
      }
    }
  }

  private void pairUp(int resource, int capacity, Budget budget) {
    int[] uses = plan.usesByResource.members;
    int begin = plan.usesByResource.first[resource];
    long total = 0;
    boolean shared = false;
    for (int k = begin; k < plan.usesByResource.first[resource + 1]; k++) {
      budget.spend(1 + (k - begin) / 8);
      int task = plan.useTask[uses[k]];
      total += plan.useHeight[uses[k]];
      cumulative.set(resource, cumulative.get(resource) || plan.useHeight[uses[k]] > capacity);
      for (int j = begin; j < k; j++) {
        int other = plan.useTask[uses[j]];
        if (precedes(task, other) || precedes(other, task)) {
          continue;
        }
        if (plan.useHeight[uses[k]] + plan.useHeight[uses[j]] <= capacity) {
          shared = true;
        } else if (!paired[task].get(other) && size() <= MOST) {
          paired[task].set(other);
          first.add(other);
          second.add(task);
        }
      }
    }
    if ((shared && total > capacity) || plan.calendars.of(resource) != null) {
      cumulative.set(resource);
    }
  }

  private boolean precedes(int task, int other) {
    return later[task].get(other) || timing.latestEnd(task) <= timing.earliestStart(other);
  }
}
