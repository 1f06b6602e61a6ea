package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.model.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Orders in which to schedule tasks: a number for each, of which the lower goes first. */
public final class Priorities {
  private final Timing timing;
  private final Plan plan;
  private final SplittableRandom random;
  private final double meanDuration;

  /** Draws from a generator that it shares with the caller. */
  public Priorities(Timing timing, SplittableRandom random) {
    this.timing = timing;
    this.plan = timing.plan;
    this.random = random;
    meanDuration = Arrays.stream(plan.duration).average().orElse(0);
  }

  /** By latest start. Tasks that no deadline bears on come last, with most work remaining first. */
  public int[] latestStart() {
    return latest(Problem.LIMIT, 1, 0);
  }

  /** By a random point between latest start and latest end, with noise, for a target makespan. */
  public int[] sample(long aim) {
    double blur = random.nextDouble();
    long end = random.nextBoolean() ? aim : Problem.LIMIT;
    return latest(end, random.nextDouble(), 6 * blur * blur * meanDuration);
  }

  private int[] latest(long end, double durationWeight, double noise) {
    int[] priority = new int[plan.size];
    for (int task = 0; task < plan.size; task++) {
      long latestEnd = Math.min(timing.latestEnd(task), end - timing.tail(task));
      double lead = durationWeight * plan.duration[task] + noise * random.nextDouble();
      priority[task] = (int) (latestEnd - lead);
    }
    return priority;
  }
}
