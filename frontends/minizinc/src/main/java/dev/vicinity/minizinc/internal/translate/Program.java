package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.read.Declarations;
import dev.vicinity.minizinc.internal.read.Output;
import dev.vicinity.minizinc.internal.read.Parser;
import dev.vicinity.minizinc.internal.read.Source;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.ModelException;
import dev.vicinity.solver.Phase;
import dev.vicinity.solver.Result;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A FlatZinc file as a model, with its search and what to print. */
public final class Program {
  private final Model model = new Model();
  private final Declarations declarations;
  private final IntVar[] declared;
  private final SearchAnnotations search;
  private long constraints;

  /** The model minimises the objective times this. It is 0 when there is no objective. */
  private int sign;

  private Program(Declarations declarations, Consumer<String> warnings) {
    this.declarations = declarations;
    declared = declarations.addTo(model);
    search = new SearchAnnotations(declared, warnings);
  }

  /**
   * Reads and translates a file. Bad input throws a FlatZincException, and being stopped throws a
   * CancellationException.
   */
  public static Program read(Source source, BooleanSupplier stopped, Consumer<String> warnings)
      throws IOException {
    try (InputStream stream = source.opener().open()) {
      Parser parser = new Parser(source, stream, stopped);
      Program program = new Program(parser.declarations(), warnings);
      while (parser.hasConstraint()) {
        program.post(parser.constraint());
      }
      program.aim(parser.goal());
      return program;
    }
  }

  public Model model() {
    return model;
  }

  public List<Phase> phases() {
    return search.phases;
  }

  public Declarations declarations() {
    return declarations;
  }

  public long constraints() {
    return constraints;
  }

  public boolean optimises() {
    return sign != 0;
  }

  /** The file's objective value, for one of the model's. */
  public int objective(int minimised) {
    return sign * minimised;
  }

  /** The value in a solution of a literal or a variable. */
  public long value(Value term, Result solution) {
    return term instanceof Value.Variable variable
        ? solution.value(declared[variable.number()])
        : ((Value.Literal) term).value();
  }

  /** The variables that a solution prints. */
  public List<IntVar> printed() {
    List<IntVar> variables = new ArrayList<>();
    for (Output output : declarations.outputs()) {
      for (int i = 0; i < output.terms().size(); i++) {
        if (output.terms().get(i) instanceof Value.Variable variable) {
          variables.add(declared[variable.number()]);
        }
      }
    }
    return variables;
  }

  private void post(Parser.Constraint constraint) {
    Arguments call = new Arguments(model, declared, constraint.call());
    try {
      if (!Builtins.post(call)
          && !Scheduling.post(call)
          && !Assignment.post(call, constraint.annotations())
          && !Diffn.post(call)
          && !Geost.post(call)) {
        throw call.error("there is no such constraint; compile the model for this solver");
      }
    } catch (ModelException refusal) {
      throw call.error(String.valueOf(refusal.getMessage()));
    }
    call.requireAllUsed();
    constraints++;
  }

  private void aim(Parser.Goal goal) {
    goal.annotations().forEach(search::add);
    if (goal.call().arguments().isEmpty()) {
      return;
    }
    IntVar objective = new Arguments(model, declared, goal.call()).variable(0);
    sign = goal.call().name().equals("minimize") ? 1 : -1;
    if (sign == 1) {
      model.minimize(objective);
    } else {
      IntVar negated = declarations.negation(model, objective);
      model.require().linear(new int[] {1, 1}, List.of(objective, negated), Comparison.EQUAL, 0);
      model.minimize(negated);
    }
  }
}
