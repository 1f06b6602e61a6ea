package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.improve.ElitePool;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.SplittableRandom;

/**
 * A solution in a pool. Nobody changes its arrays.
 *
 * @param turn how many tasks go before each on its machine
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Elite(int[] order, int[] turn, int makespan) implements ElitePool.Member<Elite> {
  static Elite of(Shop shop, int[] order, int makespan) {
    int[] turn = new int[shop.size];
    int[] taken = new int[shop.machines];
    for (int task : order) {
      turn[task] = shop.machine[task] == Shop.NONE ? 0 : taken[shop.machine[task]]++;
    }
    return new Elite(order, turn, makespan);
  }

  /** Between a half and the whole of the swaps of neighbours that lead from here to another. */
  @Override
  public int distance(Elite other) {
    int sum = 0;
    for (int task = 0; task < turn.length; task++) {
      sum += Math.abs(turn[task] - other.turn[task]);
    }
    return sum / 2;
  }

  @Override
  public long distanceWork(int distances) {
    return 1 + (long) distances * turn.length / 128;
  }

  @Override
  public boolean beats(Elite other) {
    return makespan < other.makespan;
  }

  /**
   * The solution some swaps on machines along a random path to another. Only neighbours in the
   * order that the other has the other way round are swapped, which can break no precedence.
   */
  int[] towards(Shop shop, Elite guide, int swaps, SplittableRandom random, Budget budget) {
    int[] goal = OrderSlice.places(guide.order);
    int[] walk = order.clone();
    int left = swaps;
    boolean apart = true;
    while (left > 0 && apart) {
      budget.spend(1L + walk.length / 16);
      apart = false;
      for (int at = 1; at < walk.length; at++) {
        int first = walk[at - 1];
        int second = walk[at];
        if (goal[first] > goal[second]) {
          apart = true;
          boolean sameMachine =
              shop.machine[first] == shop.machine[second] && shop.machine[first] != Shop.NONE;
          if (left > 0 && random.nextBoolean()) {
            walk[at - 1] = second;
            walk[at] = first;
            left -= sameMachine ? 1 : 0;
          }
        }
      }
    }
    return walk;
  }
}
