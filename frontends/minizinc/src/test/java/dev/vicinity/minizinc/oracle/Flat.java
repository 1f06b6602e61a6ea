package dev.vicinity.minizinc.oracle;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A problem in FlatZinc, lacking only its solve item.
 *
 * @param terms what stands for each of the problem's variables: a name or a literal
 * @param unbounded the variables that lack their domains, so that brute force knows only some of
 *     the solutions
 */
record Flat(
    Problem problem,
    String declarations,
    String constraints,
    List<String> terms,
    Set<Integer> unbounded) {
  /** Writes a problem whose constraints are all builtins. Half its integers may be unbounded. */
  static Flat of(Problem problem, boolean dropsDomains) {
    Set<Integer> unbounded = new HashSet<>();
    StringBuilder declarations = new StringBuilder();
    StringBuilder domains = new StringBuilder();
    Random random = new Random(new SplittableRandom(problem.seed()).nextLong());
    for (Scope.Variable variable : problem.variables()) {
      String type = variable.isBoolean() ? "bool" : variable.set();
      if (dropsDomains && !variable.isBoolean() && random.nextBoolean()) {
        unbounded.add(problem.variables().indexOf(variable));
        type = "int";
        if (random.nextInt(3) > 0) {
          domains.append(
              "constraint int_le(%d, %s);\n".formatted(variable.domain().get(0), variable.term()));
        }
      } else if (!variable.isBoolean() && random.nextInt(8) == 0) {
        // The bounds of this one must be inferred.
        domains.append("constraint set_in(%s, %s);\n".formatted(variable.term(), type));
        type = "int";
      }
      declarations.append("var %s: %s;\n".formatted(type, variable.term()));
    }
    return new Flat(
        problem,
        declarations.toString(),
        domains + problem.constraints(),
        problem.names(),
        unbounded);
  }

  /**
   * Returns the whole model, which prints each variable as {@code out0}, {@code out1} and so on.
   */
  String text(String solveItem) {
    StringBuilder text = new StringBuilder(declarations);
    for (int i = 0; i < terms.size(); i++) {
      String type = problem.variables().get(i).isBoolean() ? "bool" : "int";
      text.append(
          "array [1..1] of var %s: out%d :: output_array([1..1]) = [%s];\n"
              .formatted(type, i, terms.get(i)));
    }
    return text + constraints + solveItem;
  }
}
