package dev.vicinity.solver.internal.model;

/**
 * What to minimise.
 *
 * @param kind the measure
 * @param subject the resource whose peak is meant; unused otherwise
 */
public record Objective(Kind kind, int subject) {
  public static final Objective NONE = new Objective(Kind.NONE, 0);
  public static final Objective MAKESPAN = new Objective(Kind.MAKESPAN, 0);

  /** The measures. */
  public enum Kind {
    NONE,
    MAKESPAN,
    PEAK
  }

  /** Whether this is the peak of the given resource. */
  public boolean isPeakOf(int resource) {
    return kind == Kind.PEAK && subject == resource;
  }
}
