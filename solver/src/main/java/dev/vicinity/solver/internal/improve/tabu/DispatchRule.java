package dev.vicinity.solver.internal.improve.tabu;

import java.util.SplittableRandom;

/**
 * The weights of a dispatching rule. Times count in mean durations.
 *
 * @param work for the square root of the work that remains after a task: a lead matters less while
 *     there is time to make it up
 * @param shortness against the logarithm of its duration, as in Smith's ratio rule
 * @param idling against the time that its machine would idle for it
 * @param queueing against the time that its successor would then wait
 * @param load for the work left on its successor's machine
 */
record DispatchRule(double work, double shortness, double idling, double queueing, double load) {
  /** For shops in which jobs and machines both wait. */
  static final DispatchRule BALANCED = new DispatchRule(3, 1, 6, 0.7, 0.3);

  /** For shops with a machine that must never idle. */
  static final DispatchRule EAGER = new DispatchRule(6, 0.25, 50, 0.7, 0.3);

  /** A rule nearby, with each weight scaled by up to about e to the given power. */
  DispatchRule vary(SplittableRandom random, double reach) {
    return new DispatchRule(
        work * factor(random, reach),
        shortness * factor(random, reach),
        idling * factor(random, reach),
        queueing * factor(random, reach),
        load * factor(random, reach));
  }

  private static double factor(SplittableRandom random, double reach) {
    return StrictMath.exp(reach * (random.nextDouble(-1, 0) + random.nextDouble()));
  }
}
