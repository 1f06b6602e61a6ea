package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/** {@code a·x + b·y + c·z <= most} on bounds, where 64 bits suffice. With two terms, c is 0. */
final class ShortInequality implements Propagator {
  private final long a;
  private final long b;
  private final long c;
  private final int x;
  private final int y;
  private final int z;
  private final long most;

  /** Enforces {@code sum <= 0}. */
  ShortInequality(Sum sum) {
    a = sum.coefficients[0];
    b = sum.coefficients[1];
    c = sum.size() == 3 ? sum.coefficients[2] : 0;
    x = sum.variables[0];
    y = sum.variables[1];
    z = sum.variables[sum.size() - 1];
    most = sum.constant;
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(x, a > 0 ? Change.MIN : Change.MAX);
    watches.add(y, b > 0 ? Change.MIN : Change.MAX);
    if (c != 0) {
      watches.add(z, c > 0 ? Change.MIN : Change.MAX);
    }
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    long slack = most - least(domains, a, x) - least(domains, b, y) - least(domains, c, z);
    return slack >= 0
        && limit(store, a, x, slack)
        && limit(store, b, y, slack)
        && limit(store, c, z, slack);
  }

  @Override
  public boolean explain(Reason reason) {
    return Excess.explain(reason, new long[] {a, b, c}, new int[] {x, y, z}, 1, most);
  }

  private static long least(Domains domains, long factor, int variable) {
    return factor * (factor > 0 ? domains.min(variable) : domains.max(variable));
  }

  private static boolean limit(Store store, long factor, int variable, long slack) {
    long min = store.domains().min(variable);
    long max = store.domains().max(variable);
    long size = Math.abs(factor);
    if (size * (max - min) <= slack) {
      return true;
    }
    long steps = size == 1 ? slack : slack / size;
    return factor > 0
        ? store.removeAbove(variable, min + steps)
        : store.removeBelow(variable, max - steps);
  }
}
