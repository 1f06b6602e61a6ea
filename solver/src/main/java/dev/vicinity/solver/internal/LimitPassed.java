package dev.vicinity.solver.internal;

/** No schedule lies within the limit on values, though one may lie beyond it. */
public final class LimitPassed extends RuntimeException {
  public static final String MESSAGE =
      "no schedule ends by 2,147,483,646, the limit on times; use a coarser unit of time";

  private static final long serialVersionUID = 1L;

  LimitPassed() {
    super(MESSAGE);
  }
}
