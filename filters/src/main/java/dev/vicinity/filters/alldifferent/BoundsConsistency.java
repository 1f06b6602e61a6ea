package dev.vicinity.filters.alldifferent;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.alldifferent.internal.SizeCensus;
import dev.vicinity.filters.alldifferent.internal.Survivors;
import dev.vicinity.filters.internal.SortBuffer;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Moves bounds out of Hall intervals, which hold as many variables as values, in O(k log k) on k
 * variables. After López-Ortiz, Quimper, Tromp and van Beek, "A Fast and Simple Algorithm for
 * Bounds Consistency of the AllDifferent Constraint".
 *
 * <p>The bounds cut the values into segments. In order of maximum, each variable takes a place in
 * its first segment that has room; a run of full segments that ends at its maximum is a Hall
 * interval. The same is done mirrored. Holes are ignored, and an empty subset holds. Intervals of
 * fixed variables alone may be left to {@link ForwardChecking}.
 */
final class BoundsConsistency implements Filter {
  private final SizeCensus census = new SizeCensus();
  private final SortBuffer ends = new SortBuffer();
  private final Survivors roomy = new Survivors();
  private final Survivors outsideHall = new Survivors();

  /** Segment s starts at cut s. The last cut starts one that no variable reaches. */
  private long[] cuts = new long[0];

  private int segments;

  /** The cut of each end: 2i is the minimum of position i, and 2i + 1 is just past its maximum. */
  private int[] cutOf = new int[0];

  private long[] room = new long[0];

  /** For a segment with room, where the run of full segments just before it starts. */
  private int[] fullFrom = new int[0];

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    census.clear(subset.size());
    for (int i = 0; i < subset.size(); i++) {
      int variable = subset.variable(i);
      census.add((long) domains.max(variable) - domains.min(variable) + 1);
    }
    if (!census.allowsHallSet()) {
      return true;
    }
    cut(subset, domains);
    return sweep(subset, true, delta) && sweep(subset, false, delta);
  }

  private void cut(Subset subset, Domains domains) {
    ends.clear();
    for (int i = 0; i < subset.size(); i++) {
      int variable = subset.variable(i);
      ends.add(domains.min(variable), 2 * i);
      ends.add(domains.max(variable) + 1L, 2 * i + 1);
    }
    ends.sort();
    cuts = LongArrays.grow(cuts, ends.size(), 0);
    room = LongArrays.grow(room, ends.size(), 0);
    cutOf = IntArrays.grow(cutOf, ends.size(), 0);
    fullFrom = IntArrays.grow(fullFrom, ends.size(), 0);
    segments = -1;
    for (int i = 0; i < ends.size(); i++) {
      if (i == 0 || ends.key(i) != cuts[segments]) {
        cuts[++segments] = ends.key(i);
      }
      cutOf[ends.index(i)] = segments;
    }
  }

  private boolean sweep(Subset subset, boolean upward, Delta delta) {
    roomy.reset(segments);
    outsideHall.reset(segments);
    for (int cut = 0; cut < segments; cut++) {
      room[upward ? cut : segments - 1 - cut] = cuts[cut + 1] - cuts[cut];
      fullFrom[cut] = cut;
    }
    for (int i = 0; i < ends.size(); i++) {
      int end = ends.index(upward ? i : ends.size() - 1 - i);
      if ((end & 1) == (upward ? 0 : 1)) {
        continue;
      }
      int from = upward ? cutOf[end ^ 1] : segments - cutOf[end ^ 1];
      int to = upward ? cutOf[end] : segments - cutOf[end];
      int bound = outsideHall.next(from);
      if (!place(from, to)) {
        return false;
      }
      if (bound > from) {
        int variable = subset.variable(end >> 1);
        if (upward
            ? !delta.removeBelow(variable, cuts[bound])
            : !delta.removeAbove(variable, cuts[segments - bound] - 1)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Takes a place from one segment up to another, and notes the Hall interval that this closes. */
  private boolean place(int from, int to) {
    int segment = roomy.next(from);
    if (segment >= to) {
      return false;
    }
    if (--room[segment] == 0) {
      roomy.remove(segment);
      int after = roomy.next(segment);
      fullFrom[after] = fullFrom[segment];
      if (after == to) {
        for (int s = outsideHall.next(fullFrom[to]); s < to; s = outsideHall.next(s)) {
          outsideHall.remove(s);
        }
      }
    }
    return true;
  }
}
