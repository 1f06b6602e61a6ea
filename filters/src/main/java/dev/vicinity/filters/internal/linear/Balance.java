package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.engine.Trail;

/**
 * An {@link Equation} that must hold, where 64 bits suffice. A run narrows both sides in one pass,
 * and moves the fixed terms out of the way of later runs on its branch.
 */
final class Balance implements Propagator {
  /** To set fewer fixed terms aside does not repay a record on the trail. */
  private static final int FEWEST_RETIRED = 4;

  private final Equation equation;
  private final Trail trail;
  private final int handle;

  // The terms. Those from the live count on are fixed, and are part of the rest.
  private final long[] factors;
  private final int[] terms;
  private int live;
  private long rest;

  // What the last pass found: the bounds of the sum, its widest term, and its least open factor.
  private long low;
  private long high;
  private long widest;
  private long finest;

  Balance(Equation equation, Trail trail) {
    this.equation = equation;
    this.trail = trail;
    factors = equation.sum().coefficients.clone();
    terms = equation.sum().variables.clone();
    live = terms.length;
    rest = -equation.sum().constant;
    handle = terms.length > FEWEST_RETIRED ? trail.register(this::restore) : -1;
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    equation.watch(domains, watches);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    store.charge(live);
    int open = measure(domains);
    if (open > 0 && live - open >= FEWEST_RETIRED) {
      retire(domains);
    }
    if (low > 0 || high < 0 || !isDivisible(domains)) {
      return false;
    }
    if (isTight()) {
      return true;
    }
    return narrow(store) && (!isTight() || !isDivisible(domains) || store.settle());
  }

  @Override
  public boolean explain(Reason reason) {
    return equation.explain(reason);
  }

  /** Returns the number of open terms. */
  private int measure(Domains domains) {
    long least = rest;
    long spread = 0;
    long most = 0;
    long smallest = Long.MAX_VALUE;
    int open = 0;
    for (int i = 0; i < live; i++) {
      long factor = factors[i];
      long min = domains.min(terms[i]);
      long max = domains.max(terms[i]);
      long size = Math.abs(factor);
      long width = size * (max - min);
      least += factor * min - (width & (factor >> 63));
      spread += width;
      most = Math.max(most, width);
      long fixed = (width - 1) >> 63;
      smallest = Math.min(smallest, size | (fixed >>> 1));
      open += 1 + (int) fixed;
    }
    low = least;
    high = least + spread;
    widest = most;
    finest = smallest;
    return open;
  }

  private void retire(Domains domains) {
    trail.record(handle, live, rest);
    for (int i = live - 1; i >= 0; i--) {
      int variable = terms[i];
      if (domains.isFixed(variable)) {
        long factor = factors[i];
        rest += factor * domains.min(variable);
        live--;
        terms[i] = terms[live];
        factors[i] = factors[live];
        terms[live] = variable;
        factors[live] = factor;
      }
    }
  }

  private void restore(int oldLive, long oldRest) {
    live = oldLive;
    rest = oldRest;
  }

  /** Narrows each term by the bounds of the sum, and keeps the measure up to date as it goes. */
  private boolean narrow(Store store) {
    Domains domains = store.domains();
    long most = 0;
    long smallest = Long.MAX_VALUE;
    for (int i = 0; i < live; i++) {
      long size = Math.abs(factors[i]);
      long width = size * ((long) domains.max(terms[i]) - domains.min(terms[i]));
      if (width > Math.min(-low, high)) {
        if (!narrow(store, terms[i], factors[i])) {
          return false;
        }
        width = size * ((long) domains.max(terms[i]) - domains.min(terms[i]));
      }
      most = Math.max(most, width);
      smallest = Math.min(smallest, size | ((width - 1) >> 63 >>> 1));
    }
    widest = most;
    finest = smallest;
    return true;
  }

  private boolean narrow(Store store, int variable, long factor) {
    Domains domains = store.domains();
    long min = domains.min(variable);
    long max = domains.max(variable);
    long size = Math.abs(factor);
    long rise = factor > 0 ? -low : high;
    long fall = factor > 0 ? high : -low;
    if (!store.keep(
        variable, max - (size == 1 ? fall : fall / size), min + (size == 1 ? rise : rise / size))) {
      return false;
    }
    long raised = factor * (domains.min(variable) - min);
    long lowered = factor * (domains.max(variable) - max);
    low += factor > 0 ? raised : lowered;
    high += factor > 0 ? lowered : raised;
    return true;
  }

  /** Whether the bounds of the sum leave every term as it is. */
  private boolean isTight() {
    return widest <= Math.min(-low, high);
  }

  /** Whether the common divisor of the open terms allows the sum to be 0. */
  private boolean isDivisible(Domains domains) {
    long divisor = finest;
    for (int i = 0; i < live && divisor != 1 && low != 0; i++) {
      if (!domains.isFixed(terms[i])) {
        divisor = Sum.gcd(Math.abs(factors[i]), divisor);
      }
    }
    return divisor == 1 || low % divisor == 0;
  }
}
