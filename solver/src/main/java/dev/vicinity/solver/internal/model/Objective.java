package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * What to minimise.
 *
 * @param kind the measure
 * @param subject the resource whose peak is meant; unused otherwise
 * @param variables those of which a maximum is taken; empty otherwise
 * @param offsets what is added to each of them first
 */
public record Objective(Kind kind, int subject, IntList variables, IntList offsets) {
  public static final Objective NONE = new Objective(Kind.NONE, 0);
  public static final Objective MAKESPAN = new Objective(Kind.MAKESPAN, 0);

  /** The measures. */
  public enum Kind {
    NONE,
    MAKESPAN,
    PEAK,
    MAXIMUM
  }

  /** An objective that is not a maximum of variables. */
  public Objective(Kind kind, int subject) {
    this(kind, subject, IntList.of(), IntList.of());
  }

  /** Whether this is the peak of the given resource. */
  public boolean isPeakOf(int resource) {
    return kind == Kind.PEAK && subject == resource;
  }

  /** The maximum, given a value for each variable; 0 if it is of none. */
  public int maximum(int[] values) {
    int maximum = variables.isEmpty() ? 0 : Integer.MIN_VALUE;
    for (int i = 0; i < variables.size(); i++) {
      maximum = Math.max(maximum, values[variables.getInt(i)] + offsets.getInt(i));
    }
    return maximum;
  }
}
