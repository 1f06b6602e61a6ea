package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/**
 * A {@link Shortcut} for any inequality whose only wide terms are a difference, such as one between
 * two times with a big constant on a Boolean. The narrow terms set the lag, and so it posts a new
 * precedence whenever they tighten.
 */
record GapShortcut(Sum sum, int sign, int most, int plus, int minus, int truth, int when)
    implements Propagator {
  /** Posts one, if it suits, for {@code sign · sum <= most} while the truth has a value. */
  static void post(Engine engine, Sum sum, int sign, int most, int truth, int when) {
    int[] pair = Linear.wideDifference(engine.domains(), sum.coefficients, sum.variables);
    if (pair.length > 0) {
      int plus = pair[sign > 0 ? 0 : 1];
      int minus = pair[sign > 0 ? 1 : 0];
      engine.postPropagator(new GapShortcut(sum, sign, most, plus, minus, truth, when));
    }
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(truth, when == 1 ? Change.MIN : Change.MAX);
    for (int i = 0; i < sum.size(); i++) {
      if (i != plus && i != minus) {
        watches.add(sum.variables[i], sign * sum.coefficients[i] > 0 ? Change.MIN : Change.MAX);
      }
    }
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    if (domains.contains(truth, 1 - when)) {
      return true;
    }
    sum.measure(store);
    long slack = most - (sign > 0 ? sum.low : -sum.high);
    int before = sum.variables[plus];
    int after = sum.variables[minus];
    long steps = slack / Math.abs(sum.coefficients[plus]);
    long lag = (long) domains.max(after) - domains.min(before) - steps;
    if (slack >= 0 && lag > (long) domains.min(after) - domains.max(before)) {
      store.postPrecedence(before, lag, after);
    }
    return true;
  }

  /** The bounds of the two wide terms cancel out of the lag. */
  @Override
  public boolean explain(Reason reason) {
    reason.bounds(truth);
    for (int i = 0; i < sum.size(); i++) {
      int variable = sum.variables[i];
      if (i == plus || i == minus) {
        continue;
      }
      if (sign * sum.coefficients[i] > 0) {
        reason.atLeast(variable, reason.min(variable));
      } else {
        reason.atMost(variable, reason.max(variable));
      }
    }
    return true;
  }
}
