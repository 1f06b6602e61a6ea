package dev.vicinity.solver.internal.model;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import java.util.SplittableRandom;

/** The ways to split a domain. The public choices of the same names say what each means. */
public enum Cut {
  MIN,
  MAX,
  MIDDLE,
  MEDIAN,
  RANDOM,
  SPLIT,
  REVERSE_SPLIT,
  INTERVAL;

  /** The value of an open variable that is tried, or the last of the lower part. */
  public int value(int variable, Domains domains, SplittableRandom random) {
    int min = domains.min(variable);
    int max = domains.max(variable);
    int half = (int) (((long) min + max) >> 1);
    return switch (this) {
      case MIN -> min;
      case MAX -> max;
      case MIDDLE -> {
        long below = domains.previous(variable, half + 1L);
        long above = domains.next(variable, half);
        yield (int) (above + below < (long) min + max ? above : below);
      }
      case MEDIAN -> nth(variable, domains, (domains.size(variable) - 1) / 2);
      case RANDOM -> nth(variable, domains, random.nextLong(domains.size(variable)));
      case SPLIT, REVERSE_SPLIT -> half;
      case INTERVAL -> domains.hasHoles(variable) ? domains.runEnd(variable, min) : half;
    };
  }

  /** Posts the first branch, or the second. */
  public void post(Engine engine, int variable, int value, boolean first) {
    if (this == SPLIT || this == INTERVAL || this == REVERSE_SPLIT) {
      if (first == (this != REVERSE_SPLIT)) {
        engine.removeAbove(variable, value);
      } else {
        engine.removeBelow(variable, value + 1L);
      }
    } else if (first) {
      engine.fix(variable, value);
    } else {
      engine.remove(variable, value);
    }
  }

  private static int nth(int variable, Domains domains, long rank) {
    long low = domains.min(variable);
    long left = rank;
    for (long high = domains.runEnd(variable, low);
        low + left > high;
        high = domains.runEnd(variable, low)) {
      left -= high - low + 1;
      low = domains.next(variable, high);
    }
    return (int) (low + left);
  }
}
