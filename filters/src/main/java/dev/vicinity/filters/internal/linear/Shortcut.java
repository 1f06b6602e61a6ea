package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Store;

/**
 * Repeats an inequality of two or three unit terms as a precedence, once it is known to hold. It
 * prunes nothing new, but the network sees a positive cycle that propagators would crawl round.
 */
record Shortcut(int before, long lag, int term, boolean subtracted, int after, int truth, int when)
    implements Propagator {
  private static final int NONE = -1;

  /** Posts one, if it suits, for {@code sign · sum <= most} while the truth has a value. */
  static void post(Engine engine, Sum sum, int sign, int most, int truth, int when) {
    Domains domains = engine.domains();
    if (sum.wide || !domains.contains(truth, when)) {
      return;
    }
    if (sum.size() > 3 || !sum.hasUnitCoefficients()) {
      GapShortcut.post(engine, sum, sign, most, truth, when);
      return;
    }
    int plus = widest(domains, sum, sign);
    int minus = widest(domains, sum, -sign);
    if (plus == NONE || minus == NONE) {
      return;
    }
    int third = 3 - plus - minus;
    int term = sum.size() == 3 ? sum.variables[third] : NONE;
    boolean subtracted = term != NONE && sum.coefficients[third] != sign;
    long lag = -sign * sum.constant - most;
    engine.postPropagator(
        new Shortcut(
            sum.variables[plus], lag, term, subtracted, sum.variables[minus], truth, when));
  }

  private static int widest(Domains domains, Sum sum, int coefficient) {
    int found = NONE;
    long widest = Linear.NARROW;
    for (int i = 0; i < sum.size(); i++) {
      long width = (long) domains.max(sum.variables[i]) - domains.min(sum.variables[i]);
      if (sum.coefficients[i] == coefficient && width > widest) {
        found = i;
        widest = width;
      }
    }
    return found;
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(truth, when == 1 ? Change.MIN : Change.MAX);
  }

  @Override
  public boolean propagate(Store store) {
    if (store.domains().contains(truth, 1 - when)) {
      return true;
    }
    if (term == NONE) {
      store.postPrecedence(before, lag, after);
    } else {
      store.postPrecedence(before, lag, term, subtracted, after);
    }
    return store.entail();
  }
}
