package dev.vicinity.filters.alldifferent.internal;

import dev.vicinity.engine.Domains;
import dev.vicinity.filters.internal.Ranges;
import dev.vicinity.filters.internal.SortBuffer;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;

/**
 * The values of some variables, cut at the ends of every run of every domain. The values within a
 * segment are interchangeable, and a run is a range of segments. Variables go by position.
 */
final class Segments {
  private final SortBuffer ends = new SortBuffer();
  private int[] cuts = new int[0];
  private int[] cutOf = new int[0];
  private int[] firstRuns = new int[0];
  private int count;
  private int variables;

  /** Reads one or more variables. */
  void read(IntArrayList ids, Domains domains) {
    variables = ids.size();
    firstRuns = IntArrays.grow(firstRuns, variables + 1, 0);
    ends.clear();
    for (int i = 0; i < variables; i++) {
      int variable = ids.getInt(i);
      for (long low = domains.min(variable); low != Long.MAX_VALUE; ) {
        int high = domains.runEnd(variable, low);
        ends.add(low, ends.size());
        ends.add(high + 1L, ends.size());
        low = domains.next(variable, high);
      }
      firstRuns[i + 1] = ends.size() / 2;
    }
    cut();
  }

  /** Reads the values of one or more variables. */
  void read(List<Ranges> domains) {
    variables = domains.size();
    firstRuns = IntArrays.grow(firstRuns, variables + 1, 0);
    ends.clear();
    for (int i = 0; i < variables; i++) {
      for (int range = 0; range < domains.get(i).count(); range++) {
        ends.add(domains.get(i).first(range), ends.size());
        ends.add(domains.get(i).last(range) + 1, ends.size());
      }
      firstRuns[i + 1] = ends.size() / 2;
    }
    cut();
  }

  private void cut() {
    ends.sort();
    cuts = IntArrays.grow(cuts, ends.size(), 0);
    cutOf = IntArrays.grow(cutOf, ends.size(), 0);
    count = -1;
    for (int i = 0; i < ends.size(); i++) {
      if (i == 0 || ends.key(i) != cuts[count]) {
        cuts[++count] = (int) ends.key(i);
      }
      cutOf[ends.index(i)] = count;
    }
  }

  int count() {
    return count;
  }

  int variables() {
    return variables;
  }

  /** The least value of a segment; for the count, one past the last value. */
  long start(int segment) {
    return cuts[segment];
  }

  /** The runs of a variable are numbered from this up to the next position's. */
  int firstRun(int position) {
    return firstRuns[position];
  }

  /** The first segment of a run. */
  int from(int run) {
    return cutOf[2 * run];
  }

  /** One past the last segment of a run. */
  int to(int run) {
    return cutOf[2 * run + 1];
  }
}
