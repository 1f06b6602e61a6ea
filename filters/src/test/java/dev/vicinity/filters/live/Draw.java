package dev.vicinity.filters.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws the variables of an instance one by one, and names each by its position. */
final class Draw {
  /** Whether two items do not clash. */
  interface Pair {
    boolean holds(int item, int other);
  }

  final RandomGenerator random;
  private final boolean sharing;
  private final List<int[]> domains = new ArrayList<>();

  /** Takes whether items may share their variables. */
  Draw(RandomGenerator random, boolean sharing) {
    this.random = random;
    this.sharing = sharing;
  }

  int range(int first, int last) {
    domains.add(IntStream.rangeClosed(first, last).toArray());
    return domains.size() - 1;
  }

  /** A variable with some of the values of a range, or with one. */
  int some(int first, int last) {
    domains.add(random.ints(random.nextInt(1, 5), first, last + 1).distinct().sorted().toArray());
    return domains.size() - 1;
  }

  /** A variable for each item, which now and then is that of an earlier one. */
  int[] each(int items, int first, int last) {
    int[] variables = new int[items];
    for (int item = 0; item < items; item++) {
      boolean shared = sharing && item > 0 && random.nextInt(4) == 0;
      variables[item] = shared ? variables[random.nextInt(item)] : some(first, last);
    }
    return variables;
  }

  int[][] domains() {
    return domains.toArray(int[][]::new);
  }

  static int[] pick(int[] values, int[] positions) {
    return Arrays.stream(positions).map(position -> values[position]).toArray();
  }

  static int[][] singly(int[] variables) {
    return Arrays.stream(variables).mapToObj(each -> new int[] {each}).toArray(int[][]::new);
  }

  static boolean allPairs(int[] items, Pair pair) {
    return Arrays.stream(items)
        .allMatch(a -> Arrays.stream(items).allMatch(b -> a >= b || pair.holds(a, b)));
  }
}
