package dev.vicinity.solver.internal.improve.lns;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Chooses the kind of the next neighbourhood and its size. Kinds share the work by their recent
 * gain per work, and none falls below a floor (after Laborie and Godard, 2007).
 */
final class Roulette {
  private static final double MEMORY = 0.98;
  private static final double FLOOR = 0.15;
  private static final double GROWTH = 1.04;
  private static final int FIRST_SIZE = 10;
  private static final int LEAST_SIZE = 4;
  private static final int MOST_SIZE = 100;

  private final double[] gain;
  private final double[] work;
  private final double[] tries;
  private final double[] size;

  Roulette(int kinds) {
    gain = new double[kinds];
    work = new double[kinds];
    tries = new double[kinds];
    size = new double[kinds];
    Arrays.fill(size, FIRST_SIZE);
  }

  int kind(SplittableRandom random) {
    double best = Double.MIN_NORMAL;
    for (int kind = 0; kind < size.length; kind++) {
      if (tries[kind] == 0) {
        return kind;
      }
      best = Math.max(best, gain[kind] / work[kind]);
    }
    int chosen = 0;
    double total = 0;
    for (int kind = 0; kind < size.length; kind++) {
      double odds = (FLOOR + gain[kind] / work[kind] / best) * tries[kind] / work[kind];
      total += odds;
      chosen = random.nextDouble() * total < odds ? kind : chosen;
    }
    return chosen;
  }

  /** Sizes scatter, so that a kind is never stuck with one that cannot gain. */
  int size(int kind, SplittableRandom random) {
    return (int) (size[kind] * (0.6 + 0.8 * random.nextDouble()));
  }

  void learn(int kind, Verdict verdict, long spent) {
    gain[kind] = MEMORY * gain[kind] + verdict.gain();
    work[kind] = MEMORY * work[kind] + spent + 1;
    tries[kind] = MEMORY * tries[kind] + 1;
    if (verdict.fit() == Verdict.Fit.TOO_SMALL) {
      size[kind] = Math.min(MOST_SIZE, size[kind] * GROWTH);
    } else if (verdict.fit() == Verdict.Fit.TOO_LARGE) {
      size[kind] = Math.max(LEAST_SIZE, size[kind] / GROWTH);
    }
  }
}
