package dev.vicinity.filters.alldifferent.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Removes every value that no assignment of different values uses. After Régin, "A Filtering
 * Algorithm for Constraints of Difference in CSPs", but on {@link Segments} in place of values.
 *
 * <p>For domains of r runs in all, it takes O(r log r) for each phase of the {@link Matching} and
 * once more, and O(log r) for each range removed. The result does not depend on which matching is
 * found. Owned by one thread.
 */
public final class HallSets {
  private final SizeCensus census = new SizeCensus();
  private final Segments segments = new Segments();
  private final Matching matching = new Matching(segments);
  private final Exchanges exchanges = new Exchanges(segments, matching);

  /** The longest ranges of segments within one component, sorted by component and then by end. */
  private long[] blocks = new long[0];

  private int blockCount;

  /** The first segment of a block, by its end. */
  private int[] blockStarts = new int[0];

  /**
   * Takes distinct variables, and returns false if they cannot all differ. What fixed variables
   * alone rule out may be left to forward checking.
   */
  public boolean prune(IntArrayList variables, Domains domains, Delta delta) {
    census.clear(variables.size());
    for (int i = 0; i < variables.size(); i++) {
      census.add(domains.size(variables.getInt(i)));
    }
    if (!census.allowsHallSet()) {
      return true;
    }
    segments.read(variables, domains);
    if (!matching.complete()) {
      return false;
    }
    exchanges.analyse();
    findBlocks();
    for (int i = 0; i < variables.size() && blockCount > 1; i++) {
      int component = exchanges.component(matching.place(i));
      for (int run = segments.firstRun(i); run < segments.firstRun(i + 1); run++) {
        confine(variables.getInt(i), run, component, delta);
      }
    }
    return true;
  }

  private void findBlocks() {
    int count = segments.count();
    blocks = LongArrays.grow(blocks, count, 0);
    blockStarts = IntArrays.grow(blockStarts, count + 1, 0);
    blockCount = 0;
    int start = 0;
    for (int end = 1; end <= count; end++) {
      if (end == count || exchanges.component(end) != exchanges.component(start)) {
        blocks[blockCount++] = block(exchanges.component(start), end);
        blockStarts[end] = start;
        start = end;
      }
    }
    LongArrays.unstableSort(blocks, 0, blockCount);
  }

  /** Removes what lies between a component's blocks. The variable's own place always stays. */
  private void confine(int variable, int run, int component, Delta delta) {
    int from = segments.from(run);
    int to = segments.to(run);
    int found = Arrays.binarySearch(blocks, 0, blockCount, block(component, from + 1));
    for (int next = found >= 0 ? found : -found - 1; from < to; next++) {
      int end = next < blockCount && blocks[next] >> 32 == component ? (int) blocks[next] : 0;
      int kept = end == 0 ? to : Math.min(to, blockStarts[end]);
      if (kept > from) {
        delta.removeRange(variable, segments.start(from), segments.start(kept) - 1);
      }
      from = Math.max(kept, end);
    }
  }

  private static long block(int component, int end) {
    return (long) component << 32 | end;
  }
}
