package dev.vicinity.solver.internal.improve.pack.strip;

import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.improve.pack.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The boxes that have an area, numbered anew, and sorted for look-up by size. Never changes. */
final class Rectangles {
  /** How many sequences {@link #sequence} knows. */
  static final int SEQUENCES = 4;

  final int stripWidth;
  final int count;
  final int[] widths;
  final int[] heights;
  final long area;

  /** The height of the tallest box, with or without an area. */
  final int tallest;

  final SizeOrder byWidth;
  final SizeOrder byHeight;
  private final int[] original;
  private final int given;

  Rectangles(int[] allWidths, int[] allHeights, int stripWidth) {
    this.stripWidth = stripWidth;
    given = allWidths.length;
    original =
        IntStream.range(0, given).filter(i -> allWidths[i] > 0 && allHeights[i] > 0).toArray();
    count = original.length;
    widths = Arrays.stream(original).map(i -> allWidths[i]).toArray();
    heights = Arrays.stream(original).map(i -> allHeights[i]).toArray();
    area = Arrays.stream(original).mapToLong(i -> (long) allWidths[i] * allHeights[i]).sum();
    tallest = Arrays.stream(allHeights).max().orElse(0);
    byWidth = new SizeOrder(widths, heights);
    byHeight = new SizeOrder(heights, widths);
  }

  /** The boxes by falling height, width, perimeter or area. */
  int[] sequence(int kind) {
    if (kind < 2) {
      return IntArrays.reverse((kind == 0 ? byHeight : byWidth).boxes.clone());
    }
    long[] keys = new long[count];
    Arrays.setAll(
        keys, i -> kind == 2 ? (long) widths[i] + heights[i] : (long) widths[i] * heights[i]);
    return IntArrays.reverse(Ranking.rising(keys));
  }

  /** A packing in the caller's numbering. Boxes with no area lie at the origin. */
  Packing packing(int[] xs, int[] ys, int height) {
    int[] values = new int[2 * given];
    for (int box = 0; box < count; box++) {
      values[2 * original[box]] = xs[box];
      values[2 * original[box] + 1] = ys[box];
    }
    return new Packing(values, height);
  }
}
