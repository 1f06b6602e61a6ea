package dev.vicinity.minizinc.oracle;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A problem in FlatZinc, lacking only its solve item.
 *
 * @param terms what stands for each of the problem's variables: a name or a literal
 */
record Flat(Problem problem, String declarations, String constraints, List<String> terms) {
  /** Writes a problem whose constraints are all builtins. */
  static Flat of(Problem problem) {
    StringBuilder declarations = new StringBuilder();
    StringBuilder domains = new StringBuilder();
    Random random = new Random(new SplittableRandom(problem.seed()).nextLong());
    for (Scope.Variable variable : problem.variables()) {
      String type = variable.isBoolean() ? "bool" : variable.set();
      // An unbounded variable gets another kind of domain, and is narrowed only by propagation.
      if (!variable.isBoolean() && random.nextInt(8) == 0) {
        domains.append("constraint set_in(%s, %s);\n".formatted(variable.term(), type));
        type = "int";
      }
      declarations.append("var %s: %s;\n".formatted(type, variable.term()));
    }
    return new Flat(
        problem, declarations.toString(), domains + problem.constraints(), problem.names());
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
