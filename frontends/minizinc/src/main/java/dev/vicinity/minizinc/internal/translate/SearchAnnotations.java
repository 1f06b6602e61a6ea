package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.bounds.Interval;
import dev.vicinity.minizinc.internal.read.Terms;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Draft;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Phase;
import dev.vicinity.solver.Restarts;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.ValueChoice;
import dev.vicinity.solver.VariableChoice;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Turns the annotations of the solve item into phases, restarts and an answer to start from. It
 * warns once of each name that it cannot use.
 */
final class SearchAnnotations {
  /** The failures of each run, for a relaxation that is given no restarts. */
  private static final int RELAXED_RUN = 250;

  final List<Phase> phases = new ArrayList<>();
  private final Variables declared;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private Restarts restarts = Restarts.none();
  private List<IntVar> relaxed = List.of();
  private int percentKept;
  private final Map<IntVar, Integer> hints = new LinkedHashMap<>();

  SearchAnnotations(Variables declared, Consumer<String> warnings) {
    this.declared = declared;
    this.warnings = warnings;
  }

  void add(Value.Call annotation) {
    switch (annotation.name()) {
      case "seq_search", "warm_start_array" -> sequence(annotation);
      case "int_search", "bool_search" -> phase(annotation);
      case "restart_none" -> restarts = Restarts.none();
      case "restart_constant", "restart_linear", "restart_luby", "restart_geometric" ->
          restart(annotation);
      case "warm_start" -> warmStart(annotation);
      case "relax_and_reconstruct" -> relax(annotation);
      default -> warn(annotation, "is ignored");
    }
  }

  /** Some options with all that the annotations ask for. */
  SolveOptions applyTo(SolveOptions options) {
    Restarts runs = restarts;
    if (!relaxed.isEmpty()) {
      runs = runs.equals(Restarts.none()) ? Restarts.constant(RELAXED_RUN) : runs;
      runs = runs.relaxing(relaxed, percentKept);
    }
    SolveOptions annotated = options.withPhases(phases).withRestarts(runs);
    Draft draft = new Draft(declared.model);
    hints.forEach(draft::value);
    return hints.isEmpty() ? annotated : annotated.withStartFrom(draft);
  }

  private void restart(Value.Call annotation) {
    List<Value> arguments = annotation.arguments();
    boolean geometric = annotation.name().equals("restart_geometric");
    if (arguments.size() != (geometric ? 2 : 1)
        || !(arguments.get(arguments.size() - 1) instanceof Value.Literal given)
        || given.value() < 1) {
      warn(annotation, "is ignored, since it needs a scale of at least 1");
      return;
    }
    double base = geometric ? real(arguments.get(0)) : 1;
    if (!(base >= 1)) {
      warn(annotation, "is ignored, since it needs a base of at least 1");
      return;
    }
    int scale = (int) Math.min(given.value(), Integer.MAX_VALUE);
    restarts =
        switch (annotation.name()) {
          case "restart_constant" -> Restarts.constant(scale);
          case "restart_linear" -> Restarts.linear(scale);
          case "restart_luby" -> Restarts.luby(scale);
          default -> Restarts.geometric(base, scale);
        };
  }

  private static double real(Value value) {
    if (value instanceof Value.Literal whole) {
      return (double) whole.value();
    }
    return value instanceof Value.Real real ? real.value() : Double.NaN;
  }

  /** Later releases of MiniZinc may add the values to start from as a third argument. */
  private void relax(Value.Call annotation) {
    List<Value> arguments = annotation.arguments();
    if (arguments.size() < 2
        || !(arguments.get(0) instanceof Terms terms)
        || !(arguments.get(1) instanceof Value.Literal percent)
        || percent.value() < 0
        || percent.value() > 100) {
      warn(annotation, "is ignored, since it needs variables and a percentage within 0..100");
      return;
    }
    relaxed = decisions(terms);
    percentKept = (int) percent.value();
    if (arguments.size() > 2 && arguments.get(2) instanceof Terms values) {
      hint(terms, values);
    }
  }

  private void warmStart(Value.Call annotation) {
    List<Value> arguments = annotation.arguments();
    if (arguments.size() == 2
        && arguments.get(0) instanceof Terms terms
        && arguments.get(1) instanceof Terms values) {
      hint(terms, values);
    } else {
      warn(annotation, "is ignored, since it needs variables and their values");
    }
  }

  /** A variable takes the first value that it is given within its range. The others are dropped. */
  private void hint(Terms terms, Terms values) {
    for (int i = 0; i < Math.min(terms.size(), values.size()); i++) {
      Value term = terms.get(i);
      if (declared.isSingle(term)
          && values.get(i) instanceof Value.Literal value
          && declared.range(term).contains(Interval.of(value.value()))) {
        Sum sum = declared.sum(term);
        for (IntVar variable : sum.variables()) {
          hints.putIfAbsent(variable, (int) (value.value() - sum.constant()));
        }
      }
    }
  }

  private List<IntVar> decisions(Terms terms) {
    List<IntVar> variables = new ArrayList<>(terms.size());
    for (int i = 0; i < terms.size(); i++) {
      variables.addAll(declared.decisions(terms.get(i)));
    }
    return variables;
  }

  private void sequence(Value.Call annotation) {
    List<Value> arguments = annotation.arguments();
    if (arguments.size() == 1 && arguments.get(0) instanceof Terms none && none.size() == 0) {
      return;
    }
    String fault = annotation.name() + " needs one array of annotations";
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
    phases.add(
        Phase.of(decisions(terms), variableChoice(variableChoice), valueChoice(valueChoice)));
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
