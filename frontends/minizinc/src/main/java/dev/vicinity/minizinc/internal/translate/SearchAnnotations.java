package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.read.Terms;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Phase;
import dev.vicinity.solver.ValueChoice;
import dev.vicinity.solver.VariableChoice;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Turns the annotations of the solve item into phases, and warns once of each unknown name. */
final class SearchAnnotations {
  final List<Phase> phases = new ArrayList<>();
  private final Variables declared;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();

  SearchAnnotations(Variables declared, Consumer<String> warnings) {
    this.declared = declared;
    this.warnings = warnings;
  }

  void add(Value.Call annotation) {
    switch (annotation.name()) {
      case "seq_search" -> sequence(annotation);
      case "int_search", "bool_search" -> phase(annotation);
      default -> warn(annotation, "is ignored");
    }
  }

  private void sequence(Value.Call annotation) {
    List<Value> arguments = annotation.arguments();
    if (arguments.size() == 1 && arguments.get(0) instanceof Terms none && none.size() == 0) {
      return;
    }
    String fault = "seq_search needs one array of annotations";
    if (arguments.size() != 1 || !(arguments.get(0) instanceof Value.Items items)) {
      throw annotation.place().error(fault);
    }
    for (Value item : items.values()) {
      if (!(item instanceof Value.Call step)) {
        throw annotation.place().error(fault);
      }
      add(step);
    }
  }

  private void phase(Value.Call annotation) {
    List<Value> arguments = annotation.arguments();
    if (arguments.size() < 3
        || !(arguments.get(0) instanceof Terms terms)
        || !(arguments.get(1) instanceof Value.Call variableChoice)
        || !(arguments.get(2) instanceof Value.Call valueChoice)) {
      throw annotation
          .place()
          .error(annotation.name() + " needs variables, a variable choice and a value choice");
    }
    List<IntVar> variables = new ArrayList<>(terms.size());
    for (int i = 0; i < terms.size(); i++) {
      variables.addAll(declared.decisions(terms.get(i)));
    }
    phases.add(Phase.of(variables, variableChoice(variableChoice), valueChoice(valueChoice)));
  }

  private VariableChoice variableChoice(Value.Call choice) {
    return switch (choice.name()) {
      case "input_order" -> VariableChoice.INPUT_ORDER;
      case "first_fail" -> VariableChoice.FIRST_FAIL;
      case "anti_first_fail" -> VariableChoice.ANTI_FIRST_FAIL;
      case "smallest" -> VariableChoice.SMALLEST;
      case "largest" -> VariableChoice.LARGEST;
      case "occurrence" -> VariableChoice.OCCURRENCE;
      case "most_constrained" -> VariableChoice.MOST_CONSTRAINED;
      case "max_regret" -> VariableChoice.MAX_REGRET;
      case "dom_w_deg" -> VariableChoice.DOM_W_DEG;
      default -> {
        warn(choice, "is replaced by input_order");
        yield VariableChoice.INPUT_ORDER;
      }
    };
  }

  private ValueChoice valueChoice(Value.Call choice) {
    return switch (choice.name()) {
      case "indomain", "indomain_min" -> ValueChoice.MIN;
      case "indomain_max" -> ValueChoice.MAX;
      case "indomain_middle" -> ValueChoice.MIDDLE;
      case "indomain_median" -> ValueChoice.MEDIAN;
      case "indomain_random" -> ValueChoice.RANDOM;
      case "indomain_split" -> ValueChoice.SPLIT;
      case "indomain_reverse_split" -> ValueChoice.REVERSE_SPLIT;
      case "indomain_interval" -> ValueChoice.INTERVAL;
      case "outdomain_min" -> {
        warn(choice, "is replaced by indomain_max");
        yield ValueChoice.MAX;
      }
      default -> {
        warn(choice, "is replaced by indomain_min");
        yield ValueChoice.MIN;
      }
    };
  }

  private void warn(Value.Call annotation, String fate) {
    if (warned.add(annotation.name())) {
      warnings.accept(annotation.place() + ": the annotation " + annotation.name() + " " + fate);
    }
  }
}
