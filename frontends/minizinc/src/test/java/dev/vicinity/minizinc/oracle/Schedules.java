package dev.vicinity.minizinc.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The meaning of MiniZinc's cumulative and disjunctive, over random arguments. */
final class Schedules {
  /** Builds an optional start from a presence in 0..1 and an ordinary variable. */
  static final String OPTIONAL_START =
      """
      function var opt int: maybe(var int: presence, var int: start) = let {
        var opt lb(start)..ub(start): optional;
        constraint occurs(optional) <-> presence = 1;
        constraint presence = 1 -> deopt(optional) = start;
      } in optional;
      """;

  private record Tasks(List<Term> starts, List<Term> durations, List<Term> presences, String text) {
    static Tasks draw(Scope scope, boolean optional, int shortest) {
      int count = scope.between(1, 4);
      List<Term> starts = scope.several(count, scope::position);
      List<Term> presences = scope.several(count, () -> optional ? scope.within(0, 1) : Term.of(1));
      List<Term> durations = scope.several(count, () -> scope.size(shortest, 3, 1));
      List<String> wrapped =
          IntStream.range(0, count)
              .mapToObj(i -> "maybe(" + presences.get(i) + ", " + starts.get(i) + ")")
              .toList();
      return new Tasks(
          starts, durations, presences, (optional ? wrapped : starts) + ", " + durations);
    }

    long start(int task, long[] v) {
      return starts.get(task).in(v);
    }

    long end(int task, long[] v) {
      return start(task, v) + durations.get(task).in(v);
    }

    int[] present(long[] v) {
      return IntStream.range(0, starts.size()).filter(i -> presences.get(i).isTrue(v)).toArray();
    }
  }

  private Schedules() {}

  static Rule cumulative(Scope scope, boolean optional) {
    Tasks tasks = Tasks.draw(scope, optional, scope.between(0, 1));
    long unit = scope.unit();
    List<Term> demands = scope.several(tasks.starts().size(), () -> scope.size(0, 3, unit));
    // MiniZinc's own shortcuts for the plain form can accept a negative capacity.
    Term capacity = scope.size(optional ? -1 : 0, 4, unit);
    return Rule.call(
        "cumulative",
        v -> {
          int[] present = tasks.present(v);
          for (int peak : present) {
            long time = tasks.start(peak, v);
            long load = 0;
            for (int i : present) {
              load +=
                  tasks.start(i, v) <= time && time < tasks.end(i, v) ? demands.get(i).in(v) : 0;
            }
            if (load > capacity.in(v)) {
              return false;
            }
          }
          return capacity.in(v) >= 0;
        },
        tasks.text(),
        demands,
        capacity);
  }

  static Rule disjunctive(Scope scope, boolean strict, boolean optional) {
    Tasks tasks = Tasks.draw(scope, optional, scope.pick(List.of(-1, 0, 0, 0, 1)));
    return Rule.call(
        strict ? "disjunctive_strict" : "disjunctive",
        v -> {
          int[] placed =
              Arrays.stream(tasks.present(v))
                  .filter(i -> strict || tasks.durations().get(i).in(v) != 0)
                  .toArray();
          for (int i : placed) {
            for (int j : placed) {
              if (i < j
                  && tasks.end(i, v) > tasks.start(j, v)
                  && tasks.end(j, v) > tasks.start(i, v)) {
                return false;
              }
            }
          }
          return Term.all(tasks.durations(), v).allMatch(duration -> duration >= 0);
        },
        tasks.text());
  }
}
