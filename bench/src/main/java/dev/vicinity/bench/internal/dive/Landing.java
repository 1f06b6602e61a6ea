package dev.vicinity.bench.internal.dive;

import java.util.Arrays;

/** The first solution of a dive, a start a task, and the failures on the way to it. */
@SuppressWarnings("ArrayRecordComponent")
public record Landing(int[] starts, long failures) {
  /** Throws {@link IllegalStateException}, naming the first task, if any start differs. */
  void requireStarts(int[] expected, String contender) {
    if (starts.length != expected.length) {
      throw new IllegalStateException(
          "%s gave %d starts for %d tasks".formatted(contender, starts.length, expected.length));
    }
    int task = Arrays.mismatch(starts, expected);
    if (task >= 0) {
      throw new IllegalStateException(
          "the first solutions differ: %s starts task %d at %d, and the reference at %d"
              .formatted(contender, task + 1, starts[task], expected[task]));
    }
  }
}
