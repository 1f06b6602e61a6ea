package dev.vicinity.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Finds the solutions of an instance with no engine. */
final class BruteForce {
  private static final long MOST_ASSIGNMENTS = 1 << 22;

  private BruteForce() {}

  static List<int[]> solutions(int[][] domains, Predicate<int[]> predicate) {
    long assignments = 1;
    for (int[] domain : domains) {
      assignments *= domain.length;
      if (assignments > MOST_ASSIGNMENTS) {
        throw new IllegalArgumentException(
            "more than " + MOST_ASSIGNMENTS + " assignments are too many to try: use dive");
      }
    }
    List<int[]> solutions = new ArrayList<>();
    for (long number = 0; number < assignments; number++) {
      int[] tuple = new int[domains.length];
      long rest = number;
      for (int i = 0; i < tuple.length; i++) {
        tuple[i] = domains[i][(int) (rest % domains[i].length)];
        rest /= domains[i].length;
      }
      if (predicate.test(tuple.clone())) {
        solutions.add(tuple);
      }
    }
    return solutions;
  }
}
