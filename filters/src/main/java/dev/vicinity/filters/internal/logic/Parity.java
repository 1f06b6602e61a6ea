package dev.vicinity.filters.internal.logic;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Store;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/** An odd number of 0/1 variables are 1 exactly when the truth is 1. It is domain consistent. */
public final class Parity implements Propagator {
  /** An even number of these are 1. */
  private final int[] variables;

  /** A variable that is given twice cancels out. */
  public Parity(int[] booleans, int truth) {
    IntSet odd = new IntLinkedOpenHashSet(new int[] {truth});
    for (int variable : booleans) {
      if (!odd.add(variable)) {
        odd.remove(variable);
      }
    }
    variables = odd.toIntArray();
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    for (int variable : variables) {
      watches.add(variable, Change.FIXED);
    }
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    int open = -1;
    int parity = 0;
    for (int variable : variables) {
      if (domains.isFixed(variable)) {
        parity ^= domains.min(variable);
      } else if (open >= 0) {
        return true;
      } else {
        open = variable;
      }
    }
    return open < 0 ? parity == 0 : store.fix(open, parity) && store.entail();
  }
}
