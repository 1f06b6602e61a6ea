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
}
