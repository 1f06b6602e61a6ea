package dev.vicinity.filters.internal;

import dev.vicinity.engine.Reason;

/**
 * The domains of a {@link Reason}, supposing that its variable took one of the removed values.
 * Whatever shows these to have no solution is a reason for the removal, so one argument serves a
 * failure and every variable of a constraint. What is supposed is never stated.
 */
public final class Supposed {
  private Supposed() {}

  public static int min(Reason reason, int variable) {
    int min = reason.min(variable);
    return variable == reason.variable() ? (int) Math.max(min, reason.from()) : min;
  }

  public static int max(Reason reason, int variable) {
    int max = reason.max(variable);
    return variable == reason.variable() ? (int) Math.min(max, reason.to()) : max;
  }

  public static boolean isFixed(Reason reason, int variable) {
    return min(reason, variable) == max(reason, variable);
  }

  public static void atLeast(Reason reason, int variable, long value) {
    if (variable != reason.variable() || value > reason.from()) {
      reason.atLeast(variable, value);
    }
  }

  public static void atMost(Reason reason, int variable, long value) {
    if (variable != reason.variable() || value < reason.to()) {
      reason.atMost(variable, value);
    }
  }

  /** States the value of a fixed variable, and returns it. */
  public static int value(Reason reason, int variable) {
    int value = min(reason, variable);
    atLeast(reason, variable, value);
    atMost(reason, variable, value);
    return value;
  }

  /** States that a variable lacks a value. */
  public static void without(Reason reason, int variable, long value) {
    if (variable != reason.variable() || (value >= reason.from() && value <= reason.to())) {
      reason.without(variable, value, value);
    }
  }
}
