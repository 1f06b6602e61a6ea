package dev.vicinity.minizinc.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random model, with every solution that brute force finds. */
record Problem(
    String kind,
    long seed,
    List<Scope.Variable> variables,
    List<Rule> rules,
    Set<List<Long>> solutions) {
  /**
   * Draws a constraint of the kind and up to {@code extras} of any kind, until it is solvable or
   * not, as asked.
   */
  static Problem draw(
      Map<String, Function<Scope, Rule>> kinds,
      Scope.Scale scale,
      long seed,
      int extras,
      boolean solvable) {
    List<String> names = List.copyOf(kinds.keySet());
    String kind = names.get(Math.floorMod(seed, names.size()));
    // Random's first draws are alike for neighbouring seeds.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    while (true) {
      Scope scope = new Scope(random, "x" + Long.toUnsignedString(seed) + "_", scale);
      List<String> chosen = new ArrayList<>(List.of(kind));
      chosen.addAll(scope.several(scope.between(0, extras), () -> scope.pick(names)));
      List<Rule> rules =
          chosen.stream()
              .map(name -> Objects.requireNonNull(kinds.get(name)).apply(scope))
              .toList();
      Problem problem = new Problem(kind, seed, scope.variables(), rules, new HashSet<>());
      problem.enumerate(new long[scope.variables().size()], 0);
      if (!scope.variables().isEmpty() && problem.solutions.isEmpty() != solvable) {
        return problem;
      }
    }
  }

  private void enumerate(long[] values, int next) {
    if (next < values.length) {
      for (long value : variables.get(next).domain()) {
        values[next] = value;
        enumerate(values, next + 1);
      }
    } else if (rules.stream().allMatch(rule -> rule.holds().test(values))) {
      solutions.add(Arrays.stream(values).boxed().toList());
    }
  }

  /** Whether some values are a solution, once some variables are freed of their domains. */
  boolean admits(List<Long> solution, Set<Integer> unbounded) {
    long[] values = solution.stream().mapToLong(Long::longValue).toArray();
    return IntStream.range(0, variables.size())
            .allMatch(i -> unbounded.contains(i) || variables.get(i).domain().contains(values[i]))
        && rules.stream().allMatch(rule -> rule.holds().test(values));
  }

  List<String> names() {
    return variables.stream().map(variable -> variable.term().text()).toList();
  }

  String constraints() {
    return rules.stream()
        .map(rule -> "constraint " + rule.text() + ";\n")
        .collect(Collectors.joining());
  }
}
