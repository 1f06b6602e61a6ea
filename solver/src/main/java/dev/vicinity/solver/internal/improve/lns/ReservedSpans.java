package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Problem;
import java.util.Map;
import java.util.TreeMap;

/** The closed spans of time that patches have taken. They do not meet. */
final class ReservedSpans {
  private final TreeMap<Integer, Integer> spans = new TreeMap<>();

  void add(Patch patch) {
    spans.put(patch.from(), patch.to());
  }

  /** The first of the free times that lead up to a time; past that time if it is taken. */
  long freeFrom(int time) {
    Map.Entry<Integer, Integer> before = spans.floorEntry(time);
    return before == null ? -Problem.LIMIT : before.getValue() + 1L;
  }

  /** The last of the free times that follow a free time. */
  long freeTo(int time) {
    Integer after = spans.higherKey(time);
    return after == null ? Problem.LIMIT : after - 1L;
  }

  boolean isEmpty() {
    return spans.isEmpty();
  }

  void clear() {
    spans.clear();
  }
}
