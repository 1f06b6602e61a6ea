package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.bounds.Bounds;
import dev.vicinity.minizinc.internal.bounds.Clipping;
import dev.vicinity.minizinc.internal.bounds.Interval;
import dev.vicinity.minizinc.internal.bounds.LinearForm;
import dev.vicinity.minizinc.internal.read.Declarations;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What stands in the model for each variable of the file: one variable plus an offset, which is
 * usually 0, or a sum of variables. {@link Layout} says which.
 */
final class Variables {
  private record Shift(int variable, long offset) {}

  static final String TOO_LARGE = "its numbers pass 64 bits once they are multiplied out";

  private static final String NEGATION = "the negated objective";

  final Model model;
  final TaskEnds ends = new TaskEnds();
  private final Declarations declarations;
  private final Bounds bounds;
  private final Layout layout;
  private final Clipping clipping;
  private final IntVar[] singles;
  private final Offsets offsets;
  private final Map<Integer, Sum> sums = new HashMap<>();
  private final Map<Shift, IntVar> copies = new HashMap<>();

  /** For a split variable whose values are listed, the list that what stands for it keeps to. */
  private final Map<Integer, Declarations.Holes> listed = new HashMap<>();

  private @Nullable IntVar negation;

  /** Adds the variables to a model. */
  Variables(
      Model model, Declarations declarations, Bounds bounds, Layout layout, Clipping clipping) {
    this.model = model;
    this.declarations = declarations;
    this.bounds = bounds;
    this.layout = layout;
    this.clipping = clipping;
    singles = new IntVar[declarations.size()];
    offsets = new Offsets(declarations, bounds, layout);
    int[] leaders =
        IntStream.range(0, singles.length).filter(n -> declarations.leader(n) == n).toArray();
    for (Declarations.Holes holes : declarations.holes()) {
      if (layout.isSplit(declarations.leader(holes.variable()))) {
        listed.putIfAbsent(declarations.leader(holes.variable()), holes);
      }
    }
    // A split variable usually follows from the others, and has too many values to try first.
    IntArrayList order = inSearchOrder(declarations, leaders);
    for (boolean split : new boolean[] {false, true}) {
      for (int variable : order) {
        if (layout.isSplit(variable) == split) {
          guarded(variable, () -> create(variable));
        }
      }
    }
    layout.definitions.forEach(
        (variable, definition) -> guarded(variable, () -> substitute(variable, definition)));
    for (Declarations.Holes holes : declarations.holes()) {
      Value variable = new Value.Variable(holes.variable());
      if (!holes.equals(listed.get(declarations.leader(variable)))) {
        guarded(
            holes.variable(),
            () -> Membership.post(this, model.require(), variable, holes.domain()));
      }
    }
    if (declarations.isContradictory() || bounds.isContradictory()) {
      contradict();
    }
  }

  /**
   * Puts those that the compiler introduced late and the objective last, so that a search in the
   * model's order decides the user's first.
   */
  static IntArrayList inSearchOrder(Declarations declarations, int[] leaders) {
    IntArrayList order = new IntArrayList(leaders.length);
    for (int turn = 0; turn < 3; turn++) {
      for (int variable : leaders) {
        int own = declarations.isIntroduced(variable) ? 1 : 0;
        if (turn == (variable == declarations.objective() ? 2 : own)) {
          order.add(variable);
        }
      }
    }
    return order;
  }

  /** Adds a multiple of a literal or a variable to a sum, and gives that sum. */
  Sum addTo(Sum sum, long factor, Value term) {
    int variable = declarations.leader(term);
    if (variable < 0) {
      return sum.plus(Math.multiplyExact(factor, ((Value.Literal) term).value()));
    }
    return singles[variable] == null
        ? sum.add(factor, Objects.requireNonNull(sums.get(variable)))
        : sum.add(factor, singles[variable]).plus(Math.multiplyExact(factor, offsets.of(variable)));
  }

  /** Whether the variables already obey an equation, since its two sides are one variable. */
  boolean isBuiltIn(LinearForm form) {
    if (form.comparison() != Comparison.EQUAL || form.truthPosition() >= 0) {
      return false;
    }
    return form.size() == 2
        && form.coefficient(0) == -form.coefficient(1)
        && form.term(0) instanceof Value.Variable
        && declarations.leader(form.term(0)) == declarations.leader(form.term(1));
  }

  /** A new sum that equals a literal or a variable. */
  Sum sum(Value term) {
    return addTo(new Sum(), 1, term);
  }

  /** Whether one variable and an offset stand for a term. */
  boolean isSingle(Value term) {
    return term instanceof Value.Variable && singles[declarations.leader(term)] != null;
  }

  long value(Value term, Result solution) {
    int variable = declarations.leader(term);
    return isSingle(term)
        ? solution.value(singles[variable]) + offsets.of(variable)
        : sum(term).valueIn(solution);
  }

  /** The variables to branch on, in order, for a term. They rise and fall with it. */
  List<IntVar> decisions(Value term) {
    int variable = declarations.leader(term);
    if (isSingle(term)) {
      return List.of(singles[variable]);
    }
    return variable >= 0 && layout.isSplit(variable) && !isMaximised(variable)
        ? sum(term).variables()
        : List.of();
  }

  /** The values that a term can take in the model. It may be empty if there is no solution. */
  Interval range(Value term) {
    int variable = declarations.leader(term);
    if (isSingle(term)) {
      IntVar single = singles[variable];
      return new Interval(single.min(), single.max()).plus(offsets.of(variable));
    }
    return sum(term).range().intersect(bounds.of(term));
  }

  /** Whether a variable of the solver can hold all the values of a term less an offset. */
  boolean fits(Value term, long offset) {
    return Interval.NARROW.plus(offset).contains(range(term));
  }

  boolean fit(List<Value> terms, long offset) {
    for (Value term : terms) {
      if (!fits(term, offset)) {
        return false;
      }
    }
    return true;
  }

  /**
   * An offset with which some terms fit. If there is none, it suits the literals, which cannot be
   * clipped, and the first variable if it can.
   */
  long commonOffset(List<Value> terms) {
    if (fit(terms, 0)) {
      return 0;
    }
    Value first = terms.stream().filter(Value.Variable.class::isInstance).findFirst().orElse(null);
    long own = first == null ? 0 : offsets.of(declarations.leader(first));
    for (List<Value> wanted :
        List.of(terms, terms.stream().filter(Value.Literal.class::isInstance).toList())) {
      if (fit(wanted, own)) {
        return own;
      }
      Interval hull = wanted.stream().map(this::range).reduce(Interval::hull).orElseThrow();
      if (hull.isShort()) {
        return Offsets.toHold(hull);
      }
    }
    return own;
  }

  /** Whether the bounds alone show that there is no solution. */
  boolean isRefuted() {
    return bounds.isContradictory();
  }

  /** A variable that equals a variable of the file less an offset, clipped if it does not fit. */
  IntVar shifted(Value term, long offset) {
    int variable = declarations.leader(term);
    return singles[variable] != null && offsets.of(variable) == offset
        ? singles[variable]
        : copies.computeIfAbsent(new Shift(variable, offset), this::copy);
  }

  /** A variable with the negated bounds of one to maximise, not yet tied to it. */
  IntVar negation(IntVar maximised) {
    return negation != null ? negation : model.intVar(NEGATION, -maximised.max(), -maximised.min());
  }

  /** Leaves the model with no solution. */
  void contradict() {
    model.require().clause(List.of(), List.of());
  }

  private IntVar copy(Shift shift) {
    Value term = new Value.Variable(shift.variable);
    Interval window = range(term).intersect(Interval.NARROW.plus(shift.offset));
    if (!fits(term, shift.offset)) {
      clipping.add(shift.variable, window);
    }
    IntVar copy = single(shift.variable, window, shift.offset);
    sum(term).add(-1, copy).plus(-shift.offset).post(model.require(), Comparison.EQUAL);
    return copy;
  }

  private void create(int variable) {
    if (layout.isSplit(variable)) {
      int sign = isMaximised(variable) ? -1 : 1;
      String name = declarations.name(variable);
      Declarations.Holes holes = listed.get(variable);
      sums.put(
          variable,
          holes == null
              ? Sum.spanning(model, name, bounds.of(variable), sign)
              : Sum.counting(model, name, holes.domain(), bounds.of(variable), sign));
    } else if (!layout.definitions.containsKey(variable)) {
      long offset = offsets.of(variable);
      Interval range = Bounds.declared(declarations, variable);
      if (declarations.isFar(variable)) {
        range = bounds.isContradictory() ? Interval.of(0) : bounds.of(variable);
        range = range.intersect(Interval.NARROW.plus(offset));
      }
      if (layout.isClipped(variable)) {
        clipping.add(variable, range);
      }
      // Search takes least values first, so without the negation ahead it would climb by ones.
      if (isMaximised(variable) && !range.isEmpty()) {
        negation =
            model.intVar(NEGATION, (int) (offset - range.high()), (int) (offset - range.low()));
      }
      singles[variable] = single(variable, range, offset);
    }
  }

  private IntVar single(int variable, Interval range, long offset) {
    if (range.isEmpty()) {
      contradict();
      return model.constant(0);
    }
    int low = (int) (range.low() - offset);
    int high = (int) (range.high() - offset);
    return low == high ? model.constant(low) : model.intVar(declarations.name(variable), low, high);
  }

  private void substitute(int variable, Layout.Definition definition) {
    LinearForm equation = definition.equation();
    long sign = -equation.coefficient(definition.index());
    Sum sum = new Sum();
    for (int i = 0; i < equation.size(); i++) {
      if (i != definition.index()) {
        addTo(sum, sign * equation.coefficient(i), equation.term(i));
      }
    }
    sum.confine(model.require(), Bounds.declared(declarations, variable));
    sums.put(variable, sum);
  }

  private boolean isMaximised(int variable) {
    return variable == declarations.objective() && declarations.maximises();
  }

  private void guarded(int variable, Runnable step) {
    try {
      step.run();
    } catch (ArithmeticException overflow) {
      throw declarations
          .place(variable)
          .error(Names.of(declarations, declarations.leader(variable)) + ": " + TOO_LARGE);
    }
  }
}
