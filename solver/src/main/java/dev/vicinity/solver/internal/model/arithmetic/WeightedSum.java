package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.linear.Linear;

/** A linear relation. */
public final class WeightedSum extends Relation {
  /** How the sum compares with the constant. */
  public enum Kind {
    EQUAL,
    NOT_EQUAL,
    AT_MOST
  }

  private final int[] coefficients;
  private final Kind kind;
  private final long constant;

  /** Takes over the arrays. */
  public WeightedSum(int[] coefficients, int[] variables, Kind kind, long constant, int truth) {
    super(variables, truth);
    this.coefficients = coefficients;
    this.kind = kind;
    this.constant = constant;
  }

  @Override
  void post(Engine engine, int[] ids, int truthId) {
    if (kind == Kind.AT_MOST) {
      Linear.atMost(engine, coefficients, ids, constant, truthId);
    } else {
      Linear.equal(engine, coefficients, ids, constant, truthId, kind == Kind.EQUAL ? 1 : 0);
    }
  }

  @Override
  boolean isTrue(int[] values) {
    // The upper and lower 32 bits of the terms are totalled apart, so that neither overflows.
    long upper = -(constant >> 32);
    long lower = -(constant & 0xFFFF_FFFFL);
    for (int i = 0; i < variables.length; i++) {
      long term = (long) coefficients[i] * values[variables[i]];
      upper += term >> 32;
      lower += term & 0xFFFF_FFFFL;
    }
    upper += lower >> 32;
    boolean equal = upper == 0 && (int) lower == 0;
    return switch (kind) {
      case EQUAL -> equal;
      case NOT_EQUAL -> !equal;
      case AT_MOST -> equal || upper < 0;
    };
  }
}
