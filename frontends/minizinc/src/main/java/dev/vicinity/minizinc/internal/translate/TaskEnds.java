package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Variables for the ends of tasks, which take on what the model says of a start plus a duration.
 * The bounds of those two alone would let a task both start as late and last as long as it can.
 */
final class TaskEnds {
  /** The relation {@code one + other + constant <= limit}. */
  private record Limit(IntVar one, IntVar other, long constant, IntVar limit) {}

  private final List<Limit> limits = new ArrayList<>();
  private final Map<List<IntVar>, IntVar> ends = new HashMap<>();

  /** Must be told of the sums that surely compare with 0. */
  void note(Sum sum, Comparison comparison) {
    if (sum.variables().size() == 3 && comparison != Comparison.NOT_EQUAL) {
      note(sum, 1);
      if (comparison == Comparison.EQUAL) {
        note(sum, -1);
      }
    }
  }

  private void note(Sum sum, int sign) {
    List<IntVar> terms = sum.variables();
    for (int last = 0; last < 3; last++) {
      int one = (last + 1) % 3;
      int other = (last + 2) % 3;
      if (sum.coefficient(last) == -sign
          && sum.coefficient(one) == sign
          && sum.coefficient(other) == sign) {
        limits.add(
            new Limit(terms.get(one), terms.get(other), sign * sum.constant(), terms.get(last)));
      }
    }
  }

  /** The end of a task, which must lie within the limit on values. */
  IntVar of(IntVar start, IntVar duration, Model model) {
    return ends.computeIfAbsent(
        List.of(start, duration),
        unused -> {
          IntVar end =
              model.intVar(
                  "the end of a task", start.min() + duration.min(), start.max() + duration.max());
          model.require().equal(start.plus(duration), end);
          return end;
        });
  }

  /** Posts the limits on the ends that were asked for. */
  void postLimits(Model model) {
    for (int i = 0; i < limits.size() && !ends.isEmpty(); i++) {
      Limit each = limits.get(i);
      IntVar end =
          ends.getOrDefault(List.of(each.one, each.other), ends.get(List.of(each.other, each.one)));
      if (end != null) {
        new Sum()
            .add(1, end)
            .add(-1, each.limit)
            .plus(each.constant)
            .post(model.require(), Comparison.AT_MOST);
      }
    }
    limits.clear();
  }
}
