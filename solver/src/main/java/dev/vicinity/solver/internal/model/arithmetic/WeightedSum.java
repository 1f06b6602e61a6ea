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

  /** A maximum delay with more play than this is not implied: it would tie tasks for nothing. */
  private static final int TIGHT = 1024;

  final long[] coefficients;
  final Kind kind;
  final long constant;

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

  /**
   * Recognises two open variables with opposite coefficients. If more are open, it takes the two
   * widest, and the others count at their bounds.
   */
  @Override
  public void imply(Implications known) {
    int plus = widest(known, -1);
    int minus = widest(known, plus);
    if (minus < 0 || coefficients[plus] != -coefficients[minus]) {
      return;
    }
    if (coefficients[plus] < 0) {
      imply(known, minus, plus);
    } else {
      imply(known, plus, minus);
    }
  }

  private void imply(Implications known, int plus, int minus) {
    long rest = constant;
    long spread = 0;
    for (int i = 0; i < variables.length; i++) {
      if (i != plus && i != minus) {
        long min = known.min[variables[i]];
        long max = known.max[variables[i]];
        double magnitude = Math.abs((double) coefficients[i]) * Math.max(-min, max);
        if (2 * magnitude + spread + Math.abs((double) rest) > Objective.LIMIT) {
          return;
        }
        rest -= coefficients[i] * (coefficients[i] > 0 ? min : max);
        spread += Math.abs(coefficients[i]) * (max - min);
      }
    }
    long gap = Math.floorDiv(rest, coefficients[plus]);
    if (gap < -2L * Problem.LIMIT
        || gap > 2L * Problem.LIMIT
        || spread / coefficients[plus] >= Math.min(width(known, plus), width(known, minus))) {
      return;
    }
    Difference difference = new Difference(variables[plus], -gap, variables[minus]);
    if (spread > 0) {
      long leastGap = Math.floorDiv(rest - spread, coefficients[plus]);
      boolean tight = gap - leastGap <= TIGHT;
      if (kind != Kind.NOT_EQUAL
          && isRequired(known)
          && (gap <= 0 || (tight && kind == Kind.EQUAL))) {
        known.differences.add(difference);
      }
      if (kind == Kind.EQUAL && isRequired(known) && (tight || leastGap >= 0)) {
        known.differences.add(new Difference(variables[minus], leastGap, variables[plus]));
      }
    } else if (kind == Kind.EQUAL && isRequired(known)) {
      known.equalities.add(difference);
    } else if (kind == Kind.AT_MOST && isDenied(known)) {
      known.differences.add(new Difference(variables[minus], gap + 1, variables[plus]));
    } else if (kind == Kind.AT_MOST) {
      implyIfTrue(known, difference);
    }
  }

  /** The position of the open variable with the widest range, other than one, or else -1. */
  private int widest(Implications known, int except) {
    int found = -1;
    long widest = 0;
    for (int i = 0; i < variables.length; i++) {
      long width = width(known, i);
      if (i != except && coefficients[i] != 0 && width > widest) {
        found = i;
        widest = width;
      }
    }
    return found;
  }

  private long width(Implications known, int position) {
    return (long) known.max[variables[position]] - known.min[variables[position]];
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
