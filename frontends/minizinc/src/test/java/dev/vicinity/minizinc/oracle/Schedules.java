package dev.vicinity.minizinc.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The meaning of MiniZinc's cumulative and disjunctive, over random arguments. */
final class Schedules {
  /** Builds an optional start from a presence in 0..1 and an ordinary variable. */
  static final String OPTIONAL_START =
      """
      function var opt int: maybe(var int: presence, var int: start) :: promise_total = let {
        var opt lb(start)..ub(start): optional;
        constraint occurs(optional) <-> presence = 1;
        constraint presence = 1 -> deopt(optional) = start;
      } in optional;
      """;

  private record Tasks(List<Term> starts, List<Term> durations, List<Term> presences, String text) {
    static Tasks draw(Scope scope, boolean optional, int shortest) {
      int count = scope.between(1, 4);
      List<Term> starts = scope.several(count, scope::start);
      List<Term> presences = scope.several(count, () -> optional ? scope.within(0, 1) : Term.of(1));
      List<Term> durations = scope.several(count, () -> scope.size(shortest, 3, scope.stride()));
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

  /** The constraints of a schedule in FlatZinc, which only compare its times. */
  static Map<String, Function<Scope, Rule>> flatKinds() {
    Function<Rule, Rule> flat = rule -> new Rule("fzn_" + rule.text(), rule.holds());
    return new TreeMap<>(
        Map.of(
            "cumulative",
            scope -> flat.apply(cumulative(scope, false)),
            "disjunctive",
            scope -> flat.apply(disjunctive(scope, scope.oneIn(2), false)),
            "lag",
            Schedules::lag,
            "latest",
            Schedules::latest));
  }

  private static Rule lag(Scope scope) {
    Term before = scope.start();
    Term after = scope.start();
    Term truth = scope.truth();
    long lag = scope.between(-1, 3) * scope.stride();
    return Rule.call(
        "int_lin_le_reif",
        v -> truth.isTrue(v) == (before.in(v) + lag <= after.in(v)),
        List.of(1, -1),
        List.of(before, after),
        -lag,
        truth);
  }

  private static Rule latest(Scope scope) {
    Term latest = scope.start();
    List<Term> times = scope.several(scope.between(1, 3), scope::start);
    return Rule.call(
        "array_int_maximum",
        v -> Term.all(times, v).max().orElseThrow() == latest.in(v),
        latest,
        times);
  }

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

  /** MiniZinc 2.6.4 has no cumulatives, so this calls what later releases pass it on to. */
  static Rule cumulatives(Scope scope) {
    Tasks tasks = Tasks.draw(scope, false, 0);
    int count = tasks.starts().size();
    int first = scope.between(-1, 2);
    int least = scope.oneIn(4) ? -1 : 0;
    boolean upper = !scope.oneIn(4);
    List<Term> bounds = scope.several(scope.between(1, 3), () -> scope.size(-1, 4, 1));
    int last = first + bounds.size() - 1;
    List<Term> machines = scope.several(count, () -> scope.within(first, last));
    List<Term> demands = scope.several(count, () -> scope.size(least, 3, 1));
    return Rule.call(
        "fzn_cumulatives",
        v -> {
          for (int i = 0; i < count; i++) {
            long machine = machines.get(i).in(v);
            long bound = bounds.get((int) machine - first).in(v);
            for (long time : new long[] {tasks.start(i, v), tasks.end(i, v)}) {
              long[] running =
                  IntStream.range(0, count)
                      .filter(j -> machines.get(j).in(v) == machine)
                      .filter(j -> tasks.start(j, v) <= time && time < tasks.end(j, v))
                      .mapToLong(j -> demands.get(j).in(v))
                      .toArray();
              long load = Arrays.stream(running).sum();
              if (running.length > 0 && (upper ? load > bound : load < bound)) {
                return false;
              }
            }
          }
          return true;
        },
        tasks.text(),
        demands,
        machines,
        "array1d(%d..%d, %s)".formatted(first, last, bounds),
        upper,
        first);
  }

  /** A task with its options, which may also be on a machine with one more task. */
  static Rule alternative(Scope scope) {
    Term presence = scope.within(0, 1);
    Term start = scope.start();
    Term duration = scope.size(0, 3, scope.stride());
    Tasks options = Tasks.draw(scope, true, 0);
    Rule choice =
        Rule.call(
            "alternative",
            v -> {
              int[] chosen = options.present(v);
              return presence.isTrue(v)
                  ? chosen.length == 1
                      && options.start(chosen[0], v) == start.in(v)
                      && options.end(chosen[0], v) == start.in(v) + duration.in(v)
                  : chosen.length == 0 && duration.in(v) == 0;
            },
            "maybe(" + presence + ", " + start + ")",
            duration,
            options.text());
    if (scope.oneIn(3)) {
      return choice;
    }
    Term other = scope.start();
    String machine =
        "disjunctive_strict([maybe(%s, %s), %s], [%s, %d])"
            .formatted(
                options.presences().get(0),
                options.starts().get(0),
                other,
                options.durations().get(0),
                scope.stride());
    return new Rule(
        "(" + machine + " /\\ " + choice.text() + ")",
        v ->
            choice.holds().test(v)
                && (!options.presences().get(0).isTrue(v)
                    || options.end(0, v) <= other.in(v)
                    || other.in(v) + scope.stride() <= options.start(0, v)));
  }

  /** Three tasks that each take one of two machines, and end by a limit. */
  static Rule twoMachines(Scope scope) {
    List<Term> machines = scope.several(3, () -> scope.within(0, 1));
    List<Term> starts = scope.several(3, scope::start);
    Term limit = scope.start();
    List<List<Long>> lengths =
        scope.several(2, () -> scope.several(3, () -> scope.between(0, 3) * scope.stride()));
    List<List<String>> options =
        Stream.of("1 - ", "")
            .map(
                prefix ->
                    IntStream.range(0, 3)
                        .mapToObj(
                            i ->
                                "maybe(%s%s, %s)".formatted(prefix, machines.get(i), starts.get(i)))
                        .toList())
            .toList();
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      List<Long> own = List.of(lengths.get(0).get(i), lengths.get(1).get(i));
      String length = own + "[1 + " + machines.get(i) + "]";
      parts.add(
          "alternative(%s, %s, [%s, %s], %s)"
              .formatted(starts.get(i), length, options.get(0).get(i), options.get(1).get(i), own));
      parts.add("%s + %s <= %s + %d".formatted(starts.get(i), length, limit, 2 * scope.stride()));
    }
    for (int k = 0; k < 2; k++) {
      parts.add("disjunctive_strict(%s, %s)".formatted(options.get(k), lengths.get(k)));
    }
    return new Rule(
        "(" + String.join(" /\\ ", parts) + ")",
        v -> {
          long[] ends = new long[3];
          for (int i = 0; i < 3; i++) {
            ends[i] = starts.get(i).in(v) + lengths.get((int) machines.get(i).in(v)).get(i);
            for (int j = 0; j < i; j++) {
              if (machines.get(i).in(v) == machines.get(j).in(v)
                  && ends[i] > starts.get(j).in(v)
                  && ends[j] > starts.get(i).in(v)) {
                return false;
              }
            }
          }
          return Arrays.stream(ends).allMatch(end -> end <= limit.in(v) + 2 * scope.stride());
        });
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
