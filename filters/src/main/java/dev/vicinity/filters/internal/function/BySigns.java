package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/**
 * Bounds for {@code result = f(left, right)}. Each pair of signs is narrowed on its own, as
 * magnitudes, and each variable keeps the hull of what the pairs leave it.
 */
abstract class BySigns implements Propagator {
  final int left;
  final int right;
  final int result;

  private final Range x = new Range();
  private final Range y = new Range();
  private final Range z = new Range();
  private final Range lefts = new Range();
  private final Range rights = new Range();
  private final Range results = new Range();

  BySigns(int left, int right, int result) {
    this.left = left;
    this.right = right;
    this.result = result;
  }

  /** The sign of the result, unless it is 0. */
  abstract int sign(int leftSign, int rightSign);

  /** Narrows the magnitudes of the left, the right and the result. False if they cannot agree. */
  abstract boolean narrow(Range x, Range y, Range z);

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(left, Change.ANY);
    watches.add(right, Change.ANY);
    watches.add(result, Change.ANY);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    lefts.clear();
    rights.clear();
    results.clear();
    for (int leftSign = domains.min(left) < 0 ? -1 : 1; leftSign <= 1; leftSign += 2) {
      for (int rightSign = domains.min(right) < 0 ? -1 : 1; rightSign <= 1; rightSign += 2) {
        int sign = sign(leftSign, rightSign);
        if (x.load(domains, left, leftSign, leftSign < 0 ? 1 : 0)
            && y.load(domains, right, rightSign, rightSign < 0 ? 1 : 0)
            && z.load(domains, result, sign, 0)
            && narrow(x, y, z)) {
          lefts.cover(x, leftSign);
          rights.cover(y, rightSign);
          results.cover(z, sign);
        }
      }
    }
    return lefts.confine(store, left)
        && rights.confine(store, right)
        && results.confine(store, result);
  }

  @Override
  public boolean explain(Reason reason) {
    Range.state(reason, left);
    Range.state(reason, right);
    Range.state(reason, result);
    return true;
  }
}
