package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.schedule.Plan;
import java.util.Arrays;

/**
 * Amounts of all resources side by side in a few longs. Each field of what is free has a guard bit
 * above it, which a subtraction clears if the field is too small: one step tests every resource.
 */
final class PackedDemands {
  final int words;

  /** The capacities, with their guard bits. */
  final long[] idle;

  final long[] guards;

  /** Each task's words in turn. */
  final long[] need;

  /** The bit at which each resource begins. */
  private final int[] offset;

  /** No demand may exceed its capacity. */
  PackedDemands(Plan plan) {
    offset = offsets(plan.capacity);
    words = words(plan.capacity);
    idle = new long[words];
    guards = new long[words];
    for (int resource = 0; resource < plan.capacity.length; resource++) {
      int word = offset[resource] / Long.SIZE;
      int shift = offset[resource] % Long.SIZE;
      guards[word] |= 1L << (shift + width(plan.capacity[resource]) - 1);
      idle[word] |= guards[word] | ((long) plan.capacity[resource] << shift);
    }
    need = new long[plan.size * words];
    for (int use = 0; use < plan.useTask.length; use++) {
      int task = plan.useTask[use];
      int resource = plan.useResource[use];
      int at = offset[resource];
      need[task * words + at / Long.SIZE] |= plan.useHeight[use] << (at % Long.SIZE);
    }
  }

  /** Takes an amount of a resource from one row of a table of what is free. */
  void take(long[] free, int row, int resource, long amount) {
    free[row * words + offset[resource] / Long.SIZE] -= amount << (offset[resource] % Long.SIZE);
  }

  /** How many longs some capacities take. */
  static int words(int[] capacity) {
    return Arrays.stream(offsets(capacity)).max().orElse(0) / Long.SIZE + 1;
  }

  private static int[] offsets(int[] capacity) {
    int[] offset = new int[capacity.length];
    int bit = 0;
    for (int resource = 0; resource < capacity.length; resource++) {
      int left = Long.SIZE - bit % Long.SIZE;
      offset[resource] = width(capacity[resource]) > left ? bit + left : bit;
      bit = offset[resource] + width(capacity[resource]);
    }
    return offset;
  }

  private static int width(int capacity) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(capacity) + 1;
  }
}
