package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.read.Declarations;
import dev.vicinity.minizinc.internal.read.Output;
import dev.vicinity.minizinc.internal.read.Ranges;
import java.util.ArrayDeque;
import java.util.Deque;

/** Names a variable as the author of the model knows it, which the compiler may not have kept. */
final class Names {
  private Names() {}

  /** Takes a leader. */
  static String of(Declarations declarations, int variable) {
    for (Output output : declarations.outputs()) {
      for (int i = 0; i < output.terms().size(); i++) {
        if (declarations.leader(output.terms().get(i)) == variable) {
          return "'" + output.name() + indices(output, i) + "'";
        }
      }
    }
    String name = declarations.name(variable);
    if (!name.startsWith("X_INTRODUCED_")) {
      return "'" + name + "'";
    }
    return variable == declarations.objective()
        ? "the objective"
        : "an expression or array element (" + name + " in the FlatZinc)";
  }

  private static String indices(Output output, int position) {
    Deque<String> indices = new ArrayDeque<>();
    long rest = position;
    for (int axis = output.indexSets().size() - 1; axis >= 0; axis--) {
      Ranges set = output.indexSets().get(axis);
      long size = set.high() - set.low() + 1;
      indices.push(Long.toString(set.low() + rest % size));
      rest /= size;
    }
    return indices.isEmpty() ? "" : "[" + String.join(",", indices) + "]";
  }
}
