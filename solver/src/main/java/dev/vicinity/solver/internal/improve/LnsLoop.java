package dev.vicinity.solver.internal.improve;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * The loop of every large neighbourhood search: choose a kind of neighbourhood and a size, search
 * it, and learn from the result. Kinds share the work by their recent gain per work, and none falls
 * below a floor (after Laborie and Godard, 2007). It belongs to one lane.
 */
public final class LnsLoop {
  /** Frees a part of a solution, searches it, and keeps the result if it is no worse. */
  public interface Step {
    /** Searches a neighbourhood of a kind, which frees about so many tasks or variables. */
    Feedback attempt(int kind, int size);
  }

  /**
   * The first size of a neighbourhood, and the range of sizes.
   *
   * @param factor by how much a size grows or shrinks after an attempt
   * @param scatter by what part an attempt may differ from that size, so that a kind is never stuck
   *     with one that cannot gain
   */
  public record Sizes(int first, int least, int most, double factor, double scatter) {}

  private static final double MEMORY = 0.98;
  private static final double FLOOR = 0.15;

  private final Sizes sizes;
  private final Budget budget;
  private final SplittableRandom random;

  /** By kind. The first three are sums in which old attempts fade. */
  private final double[] gain;

  private final double[] work;
  private final double[] tries;
  private final double[] size;

  /** A loop over so many kinds of neighbourhood. */
  public LnsLoop(int kinds, Sizes sizes, Budget budget, SplittableRandom random) {
    this.sizes = sizes;
    this.budget = budget;
    this.random = random;
    gain = new double[kinds];
    work = new double[kinds];
    tries = new double[kinds];
    size = new double[kinds];
    Arrays.fill(size, sizes.first);
  }

  /** Takes steps while a condition holds, until the budget's work reaches a mark. */
  public void run(Step step, BooleanSupplier condition, long until) {
    while (budget.work() < until && condition.getAsBoolean()) {
      long before = budget.work();
      budget.spend(2);
      int kind = chooseKind();
      int drawn = (int) (size[kind] * (1 + sizes.scatter * random.nextDouble(-1, 1)));
      learn(kind, step.attempt(kind, Math.max(1, drawn)), budget.work() - before);
    }
  }

  private int chooseKind() {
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

  private void learn(int kind, Feedback feedback, long spent) {
    gain[kind] = MEMORY * gain[kind] + feedback.gain();
    work[kind] = MEMORY * work[kind] + spent + 1;
    tries[kind] = MEMORY * tries[kind] + 1;
    if (feedback.fit() == Feedback.Fit.TOO_SMALL) {
      size[kind] = Math.min(sizes.most, size[kind] * sizes.factor);
    } else if (feedback.fit() == Feedback.Fit.TOO_LARGE) {
      size[kind] = Math.max(sizes.least, size[kind] / sizes.factor);
    }
  }
}
