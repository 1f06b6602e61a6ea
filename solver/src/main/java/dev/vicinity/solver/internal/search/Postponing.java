package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Pair;
import java.util.Arrays;

/**
 * Starts the task that can start first, or postpones it until propagation moves it (Le Pape,
 * Couronné, Vergamini and Gosselin, 1994). It never tries times one by one, but with maximum delays
 * it can miss solutions, so it proves nothing. A node costs O(n).
 */
final class Postponing implements Brancher {
  private final Space space;
  private final long[] bias;

  /** The earliest start at which each task was last postponed. */
  private final int[] postponed;

  private final DepthLog log;

  /**
   * Schedules the first tasks, one for each bias. A tie goes to the least latest start plus bias.
   */
  Postponing(Space space, long[] bias) {
    this.space = space;
    this.bias = bias;
    postponed = new int[bias.length];
    Arrays.fill(postponed, Integer.MIN_VALUE);
    log = new DepthLog(entry -> postponed[Pair.first(entry)] = Pair.second(entry));
  }

  @Override
  public long next(int depth) {
    space.budget.spend(bias.length / 16);
    int best = -1;
    int earliest = Integer.MAX_VALUE;
    long urgency = 0;
    int lastChance = Integer.MAX_VALUE;
    for (int task = 0; task < bias.length; task++) {
      int min = space.earliestStart(task);
      int max = space.latestStart(task);
      if (min == max) {
        continue;
      }
      if (min <= postponed[task]) {
        lastChance = Math.min(lastChance, max);
      } else if (min < earliest || (min == earliest && max + bias[task] < urgency)) {
        best = task;
        earliest = min;
        urgency = max + bias[task];
      }
    }
    if (lastChance < earliest) {
      return DEAD_END;
    }
    return best < 0 ? SOLVED : Pair.of(best, earliest);
  }

  @Override
  public void take(long decision) {
    space.engine.fix(space.start(Pair.first(decision)), Pair.second(decision));
  }

  @Override
  public void undo(long decision, int depth) {
    log.rewind(depth);
  }

  @Override
  public void refute(long decision, int depth) {
    int task = Pair.first(decision);
    log.add(Pair.of(task, postponed[task]), depth);
    postponed[task] = Pair.second(decision);
  }
}
