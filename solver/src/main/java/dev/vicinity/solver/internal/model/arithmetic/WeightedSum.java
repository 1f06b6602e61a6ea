package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.linear.Linear;
import dev.vicinity.solver.internal.model.Implications;
import dev.vicinity.solver.internal.model.Implications.Difference;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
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

  /** Recognises two open variables with opposite coefficients. */
  @Override
  public void imply(Implications known) {
    int plus = -1;
    int minus = -1;
    long rest = constant;
    for (int i = 0; i < variables.length; i++) {
      if (coefficients[i] == 0 || !known.isOpen(variables[i])) {
        if (Math.abs((double) coefficients[i] * known.min[variables[i]]) + Math.abs((double) rest)
            > Objective.LIMIT) {
          return;
        }
        rest -= coefficients[i] * known.min[variables[i]];
      } else if ((coefficients[i] > 0 ? plus : minus) >= 0) {
        return;
      } else if (coefficients[i] > 0) {
        plus = i;
      } else {
        minus = i;
      }
    }
    if (plus < 0 || minus < 0 || coefficients[plus] != -coefficients[minus]) {
      return;
    }
    long gap = Math.floorDiv(rest, coefficients[plus]);
    if (gap < -2L * Problem.LIMIT || gap > 2L * Problem.LIMIT) {
      return;
    }
    Difference difference = new Difference(variables[plus], -gap, variables[minus]);
    if (kind == Kind.EQUAL && isRequired(known)) {
      known.equalities.add(difference);
    } else if (kind == Kind.AT_MOST && isDenied(known)) {
      known.differences.add(new Difference(variables[minus], gap + 1, variables[plus]));
    } else if (kind == Kind.AT_MOST) {
      implyIfTrue(known, difference);
    }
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
