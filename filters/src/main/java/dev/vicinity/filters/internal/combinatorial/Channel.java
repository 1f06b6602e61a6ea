package dev.vicinity.filters.internal.combinatorial;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/**
 * One variable of a function, tied to the inverse function: it takes a value exactly when the
 * inverse maps that value to the variable's own index. A run is linear in the values it has lost.
 */
public final class Channel implements Propagator {
  // The notes of its changes. Any other is the position of the inverse that loses the index.
  private static final int OUT_OF_RANGE = -1;
  private static final int FIXED = -2;

  private final int variable;
  private final long index;
  private final int[] inverse;
  private final long first;

  private Channel(int variable, long index, int[] inverse, long first) {
    this.variable = variable;
    this.index = index;
    this.inverse = inverse;
    this.first = first;
  }

  /** Makes two arrays, each indexed from its own first index, inverse functions. */
  public static void post(Engine engine, int[] one, int firstOfOne, int[] other, int firstOfOther) {
    if (one.length != other.length) {
      // Channels would find this only by trying every permutation.
      int any = one.length > 0 ? one[0] : other[0];
      engine.removeRange(any, Long.MIN_VALUE, Long.MAX_VALUE);
      return;
    }
    for (int i = 0; i < one.length; i++) {
      engine.postPropagator(new Channel(one[i], (long) firstOfOne + i, other, firstOfOther));
      engine.postPropagator(new Channel(other[i], (long) firstOfOther + i, one, firstOfOne));
    }
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(variable, Change.ANY);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    long end = first + inverse.length;
    store.note(OUT_OF_RANGE);
    if (!store.keep(variable, first, end - 1)) {
      return false;
    }
    boolean fixed = domains.isFixed(variable);
    store.note(FIXED);
    if (fixed && !store.fix(inverse[(int) (domains.min(variable) - first)], index)) {
      return false;
    }
    int lost = 0;
    for (long value = first; value < end; value++) {
      if (domains.contains(variable, value)) {
        value = domains.runEnd(variable, value);
      } else if (unlink((int) (value - first), store)) {
        lost++;
      } else {
        return false;
      }
    }
    store.charge(lost);
    return !fixed || store.entail();
  }

  @Override
  public boolean explain(Reason reason) {
    if (reason.note() == FIXED) {
      reason.bounds(variable);
    } else if (reason.note() != OUT_OF_RANGE) {
      reason.without(variable, first + reason.note(), first + reason.note());
    }
    return true;
  }

  private boolean unlink(int position, Store store) {
    store.note(position);
    return store.removeRange(inverse[position], index, index);
  }
}
