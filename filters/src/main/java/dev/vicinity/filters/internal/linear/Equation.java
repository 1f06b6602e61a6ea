package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.internal.Supposed;

/**
 * A sum is 0 exactly when the truth has a value. It reasons on bounds, on the common divisor of the
 * open terms, and on the holes of the last open variable.
 */
record Equation(Sum sum, int truth, int when) implements Propagator {
  @Override
  public void watch(Domains domains, Watches watches) {
    Change known = domains.min(truth) == when ? Change.BOUNDS : Change.FIXED;
    for (int variable : sum.variables) {
      watches.add(variable, domains.isFixed(truth) ? known : Change.ANY);
    }
    watches.add(truth, Change.FIXED);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    sum.measure(store);
    if (isImpossible(domains)) {
      return store.fix(truth, 1 - when) && store.entail();
    }
    if (sum.open == 0) {
      return store.fix(truth, when) && store.entail();
    }
    if (!domains.isFixed(truth)) {
      return true;
    }
    boolean equal = domains.min(truth) == when;
    if (sum.open == 1 && sum.isExact()) {
      int last = sum.variables[sum.lastOpen];
      long root = sum.root(domains);
      return (equal ? store.fix(last, root) : store.removeRange(last, root, root))
          && store.entail();
    }
    // The second limit starts from bounds that the first may have moved, which only weakens it.
    return !equal || (sum.limit(store, 1, -sum.low) && sum.limit(store, -1, sum.high));
  }

  @Override
  public boolean explain(Reason reason) {
    if (sum.wide) {
      return false;
    }
    boolean equal = Supposed.value(reason, truth) == when;
    if (equal && (sum.exceeds(reason, 1, 0) || sum.exceeds(reason, -1, 0))) {
      return true;
    }
    // The fixed terms make 0, or leave a rest that the open ones cannot make.
    long rest = sum.constant;
    int open = 0;
    int last = 0;
    for (int i = 0; i < sum.size(); i++) {
      if (Supposed.isFixed(reason, sum.variables[i])) {
        rest -= sum.coefficients[i] * Supposed.value(reason, sum.variables[i]);
      } else {
        open++;
        last = i;
      }
    }
    if (open == 1 && rest % sum.coefficients[last] == 0) {
      Supposed.without(reason, sum.variables[last], rest / sum.coefficients[last]);
    }
    return true;
  }

  private boolean isImpossible(Domains domains) {
    if (sum.low > 0 || sum.high < 0) {
      return true;
    }
    if (sum.open == 0 || !sum.isExact()) {
      return false;
    }
    if (sum.open == 1) {
      return !domains.contains(sum.variables[sum.lastOpen], sum.root(domains));
    }
    long divisor = sum.divisor(domains, true);
    return divisor > 1 && sum.low % divisor != 0;
  }
}
