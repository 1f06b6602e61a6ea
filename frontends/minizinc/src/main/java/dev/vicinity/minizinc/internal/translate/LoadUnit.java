package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.bounds.Interval;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The unit in which weights or demands are counted against fixed capacities. It is 1 unless a
 * capacity or a weight passes 32 bits, as sizes in bytes do. Fixed weights are then divided by
 * their greatest common divisor, and the capacities are rounded down, which loses no solution.
 */
final class LoadUnit {
  private final Arguments call;
  private final List<Value> weights;
  private final long unit;

  /** Whether all the weights together are within the limit, so that more room is of no use. */
  private final boolean light;

  LoadUnit(Arguments call, List<Value> weights, long... capacities) {
    this.call = call;
    this.weights = weights;
    boolean fit =
        call.declared.fit(weights, 0)
            && Arrays.stream(capacities).allMatch(capacity -> capacity <= Model.MAX_VALUE);
    unit = fit ? 1 : divisor(weights);
    Interval total = Interval.of(0);
    for (Value weight : weights) {
      total = total.plus(call.declared.range(weight));
    }
    light = total.isBounded() && total.high() / unit <= Model.MAX_VALUE;
  }

  /** The weights, which must be literals. */
  int[] integers() {
    return weights.stream().mapToInt(weight -> narrow(((Value.Literal) weight).value())).toArray();
  }

  List<IntVar> variables() {
    List<IntVar> variables = new ArrayList<>(weights.size());
    for (Value weight : weights) {
      variables.add(
          weight instanceof Value.Literal literal
              ? call.model.constant(narrow(literal.value()))
              : call.shifted(weight, 0));
    }
    return variables;
  }

  int capacity(long capacity) {
    long scaled = Math.floorDiv(capacity, unit);
    return scaled > Model.MAX_VALUE && light ? Model.MAX_VALUE : narrow(capacity);
  }

  /** A refusal names the number that the user wrote. */
  private int narrow(long value) {
    long scaled = Math.floorDiv(value, unit);
    return Interval.NARROW.contains(Interval.of(scaled)) ? (int) scaled : call.shifted(value, 0);
  }

  private static long divisor(List<Value> weights) {
    BigInteger divisor = BigInteger.ZERO;
    for (Value weight : weights) {
      if (!(weight instanceof Value.Literal literal) || literal.value() < 0) {
        return 1;
      }
      divisor = divisor.gcd(BigInteger.valueOf(literal.value()));
    }
    return Math.max(1, divisor.longValueExact());
  }
}
