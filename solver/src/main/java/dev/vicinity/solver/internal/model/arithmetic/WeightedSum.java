package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.linear.Linear;
import java.math.BigInteger;

/** A linear relation. */
public final class WeightedSum extends Relation {
  /** How the sum compares with the constant. */
  public enum Kind {
    EQUAL,
    NOT_EQUAL,
    AT_MOST
  }

  private final long[] coefficients;
  private final Kind kind;
  private final long constant;

  /** Takes over the arrays. */
  public WeightedSum(long[] coefficients, int[] variables, Kind kind, long constant, Truth truth) {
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
    int sign = compareWithConstant(values);
    return switch (kind) {
      case EQUAL -> sign == 0;
      case NOT_EQUAL -> sign != 0;
      case AT_MOST -> sign <= 0;
    };
  }

  private int compareWithConstant(int[] values) {
    try {
      long sum = 0;
      for (int i = 0; i < variables.length; i++) {
        sum = Math.addExact(sum, Math.multiplyExact(coefficients[i], values[variables[i]]));
      }
      return Long.compare(sum, constant);
    } catch (ArithmeticException overflow) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < variables.length; i++) {
        sum =
            sum.add(
                BigInteger.valueOf(coefficients[i])
                    .multiply(BigInteger.valueOf(values[variables[i]])));
      }
      return sum.compareTo(BigInteger.valueOf(constant));
    }
  }
}
