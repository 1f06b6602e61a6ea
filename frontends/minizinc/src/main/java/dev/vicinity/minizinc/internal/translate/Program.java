package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.bounds.Clipping;
import dev.vicinity.minizinc.internal.bounds.Inference;
import dev.vicinity.minizinc.internal.bounds.Interval;
import dev.vicinity.minizinc.internal.read.Declarations;
import dev.vicinity.minizinc.internal.read.Output;
import dev.vicinity.minizinc.internal.read.Parser;
import dev.vicinity.minizinc.internal.read.Source;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.ModelException;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.SolveOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A FlatZinc file as a model, with its search and what to print. */
public final class Program {
  private final Model model = new Model();
  private final Declarations declarations;
  private final Clipping clipping;
  private final Variables declared;
  private final SearchAnnotations search;
  private final Options options = new Options();
  private final List<Parser.Constraint> optionalResources = new ArrayList<>();
  private long constraints;
  private Value objective = new Value.Literal(0);

  /** The model minimises the objective, less its offset, times this. It is 0 with no objective. */
  private int sign;

  private long offset;

  private Program(
      Declarations declarations, Inference inference, BitSet listed, Consumer<String> warnings) {
    this.declarations = declarations;
    clipping = new Clipping(declarations, inference);
    Layout layout = new Layout(declarations, inference, listed);
    declared = new Variables(model, declarations, inference.bounds(), layout, clipping);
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
      Declarations declarations = parser.declarations();
      Inference inference = new Inference(declarations);
      if (declarations.hasFar()) {
        return readWhole(parser, declarations, inference, stopped, warnings);
      }
      Program program = new Program(declarations, inference, new BitSet(), warnings);
      while (parser.hasConstraint()) {
        program.post(parser.constraint());
      }
      program.aim(parser.goal());
      return program;
    }
  }

  /** Holds the constraints back, since what stands for a far variable depends on them. */
  private static Program readWhole(
      Parser parser,
      Declarations declarations,
      Inference inference,
      BooleanSupplier stopped,
      Consumer<String> warnings) {
    List<Parser.Constraint> all = new ArrayList<>();
    while (parser.hasConstraint()) {
      all.add(parser.constraint());
      inference.add(all.get(all.size() - 1).call());
    }
    Parser.Goal goal = parser.goal();
    inference.run(stopped);
    BitSet listed = new BitSet();
    if (goal.call().arguments().isEmpty()) {
      outputs(declarations).forEach(variable -> listed.set(declarations.leader(variable)));
    }
    Program program = new Program(declarations, inference, listed, warnings);
    for (Parser.Constraint constraint : all) {
      if (program.constraints % 1024 == 0 && stopped.getAsBoolean()) {
        throw new CancellationException();
      }
      program.post(constraint);
    }
    program.aim(goal);
    return program;
  }

  public Model model() {
    return model;
  }

  /** Whether the solve item says which variables to branch on. */
  public boolean hasPhases() {
    return !search.phases.isEmpty();
  }

  /** Some options with all that the solve item's annotations ask for. */
  public SolveOptions annotate(SolveOptions options) {
    return search.applyTo(options);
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
  public long objective(long minimised) {
    return sign * minimised + offset;
  }

  /** The value in a solution of a literal or a variable. */
  public long value(Value term, Result solution) {
    return declared.value(term, solution);
  }

  /** The variables that a solution prints. */
  public List<IntVar> printed() {
    List<IntVar> variables = new ArrayList<>();
    outputs(declarations).forEach(variable -> variables.addAll(declared.decisions(variable)));
    return variables;
  }

  /** Whether the model leaves out some values of the file's variables. */
  public boolean isClipped() {
    return !clipping.isEmpty();
  }

  /** Must be told of each solution when all are listed, before {@link #doubt}. */
  public void noteListed(Result solution) {
    if (isClipped()) {
      for (Value.Variable variable : outputs(declarations)) {
        clipping.notePrinted(variable, value(variable, solution));
      }
    }
  }

  /**
   * Says why the search, which has ended with a best solution or none, proves nothing about the
   * file. It is empty if clipping has done no harm.
   */
  public Optional<String> doubt(@Nullable Result best) {
    Interval better = Interval.around(Value.INFINITY);
    if (best != null && optimises()) {
      long value = value(objective, best);
      better = sign > 0 ? Interval.atMost(value - 1) : Interval.atLeast(value + 1);
    }
    List<Clipping.Window> suspects = clipping.suspects(objective, better);
    if (suspects.isEmpty()) {
      return Optional.empty();
    }
    Clipping.Window window =
        suspects.stream()
            .filter(suspect -> !declarations.isIntroduced(suspect.variable()))
            .findFirst()
            .orElse(suspects.get(0));
    Interval values = window.values();
    return Optional.of(
        Names.of(declarations, window.variable())
            + (values.isEmpty()
                ? " is out of the 32-bit range of a constraint"
                : " was searched only within " + values.low() + ".." + values.high())
            + ", so there may be "
            + (best == null ? "" : optimises() ? "better " : "more ")
            + "solutions; give it tighter bounds, or use a larger unit");
  }

  private static List<Value.Variable> outputs(Declarations declarations) {
    List<Value.Variable> variables = new ArrayList<>();
    for (Output output : declarations.outputs()) {
      for (Value term : output.terms().asList()) {
        if (term instanceof Value.Variable variable) {
          variables.add(variable);
        }
      }
    }
    return variables;
  }

  private void post(Parser.Constraint constraint) {
    constraints++;
    if (Scheduling.isOptional(constraint.call())) {
      optionalResources.add(constraint);
    } else {
      translate(constraint);
    }
  }

  private void translate(Parser.Constraint constraint) {
    Arguments call = new Arguments(declared, constraint.call());
    try {
      if (!Builtins.post(call)
          && !Scheduling.post(call, options)
          && !options.post(call)
          && !Assignment.post(call, constraint.annotations())
          && !Combinatorial.post(call)
          && !Diffn.post(call)
          && !Geost.post(call)) {
        throw call.error("there is no such constraint; compile the model for this solver");
      }
    } catch (ModelException refusal) {
      throw call.error(String.valueOf(refusal.getMessage()));
    } catch (ArithmeticException overflow) {
      throw call.error(Variables.TOO_LARGE);
    }
    call.requireAllUsed();
  }

  private void aim(Parser.Goal goal) {
    optionalResources.forEach(this::translate);
    optionalResources.clear();
    options.pools.post(declared);
    goal.annotations().forEach(search::add);
    if (goal.call().arguments().isEmpty()) {
      return;
    }
    objective = new Arguments(declared, goal.call()).term(0);
    sign = goal.call().name().equals("minimize") ? 1 : -1;
    Sum sum = declared.sum(objective);
    offset = sum.constant();
    if (sum.variables().isEmpty()) {
      model.minimize(model.constant(0));
    } else if (!declared.isSingle(objective)) {
      model.minimize(sum.terms().times(sign));
    } else if (sign > 0) {
      model.minimize(sum.variables().get(0));
    } else {
      IntVar maximised = sum.variables().get(0);
      IntVar negated = declared.negation(maximised);
      new Sum().add(1, maximised).add(1, negated).post(model.require(), Comparison.EQUAL);
      model.minimize(negated);
    }
  }
}
