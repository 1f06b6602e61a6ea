package dev.vicinity.filters.internal;

import dev.vicinity.engine.Reason;

/**
 * The bounds of a {@link Reason}, as they would be if its claim were false. A rule that finds a
 * failure in them has explained the claim, and needs one kind of reason for all that it deduces.
 */
public final class Contrary {
  private Contrary() {}

  public static long min(Reason reason, int variable) {
    int min = reason.min(variable);
    return variable == reason.variable() ? Math.max(min, reason.from()) : min;
  }

  public static long max(Reason reason, int variable) {
    int max = reason.max(variable);
    return variable == reason.variable() ? Math.min(max, reason.to()) : max;
  }

  /** States that a variable is at least a value, unless the contrary of the claim says so. */
  public static void atLeast(Reason reason, int variable, long value) {
    if (variable != reason.variable() || value > reason.from()) {
      reason.atLeast(variable, value);
    }
  }

  /** States that a variable is at most a value, unless the contrary of the claim says so. */
  public static void atMost(Reason reason, int variable, long value) {
    if (variable != reason.variable() || value < reason.to()) {
      reason.atMost(variable, value);
    }
  }

  public static boolean isFixed(Reason reason, int variable) {
    return min(reason, variable) == max(reason, variable);
  }

  /** A variable's values. */
  public static Ranges values(Reason reason, int variable) {
    long min = min(reason, variable);
    long max = max(reason, variable);
    int[] runs = reason.runs(variable);
    Ranges values = new Ranges();
    for (int at = 0; at < runs.length; at += 2) {
      values.add(Math.max(min, runs[at]), Math.min(max, runs[at + 1]));
    }
    return values;
  }

  /** States that a variable has none of some values. Each of its bounds is stated at most once. */
  public static void lacks(Reason reason, int variable, Ranges values) {
    boolean claimed = variable == reason.variable();
    int min = reason.min(variable);
    int max = reason.max(variable);
    long least = Long.MIN_VALUE;
    for (int range = 0; range < values.count(); range++) {
      long first = claimed ? Math.max(values.first(range), reason.from()) : values.first(range);
      long last = claimed ? Math.min(values.last(range), reason.to()) : values.last(range);
      if (first > last) {
        continue;
      }
      if (first > max) {
        reason.atMost(variable, first - 1);
        break;
      }
      if (last < min) {
        least = last + 1;
      } else {
        reason.without(variable, first, last);
      }
    }
    reason.atLeast(variable, least);
  }

  /** States all of a variable's domain. */
  public static void domain(Reason reason, int variable) {
    if (variable == reason.variable()) {
      lacks(reason, variable, values(reason, variable).complement());
    } else {
      reason.domain(variable);
    }
  }
}
