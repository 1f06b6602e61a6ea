package dev.vicinity.minizinc.internal.bounds;

import static dev.vicinity.solver.Comparison.AT_MOST;
import static dev.vicinity.solver.Comparison.EQUAL;
import static dev.vicinity.solver.Comparison.NOT_EQUAL;

import dev.vicinity.minizinc.internal.read.Operands;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A builtin that says: a weighted sum of terms compares with 0 exactly when a truth is 1. */
public final class LinearForm {
  private static final Value ONE = new Value.Literal(1);

  private final LongArrayList coefficients = new LongArrayList(4);
  private final List<Value> terms = new ArrayList<>(4);
  private final Comparison comparison;
  private final int truthPosition;
  private final Value truth;

  private LinearForm(Operands call, Comparison comparison, int truthPosition) {
    this.comparison = comparison;
    this.truthPosition = truthPosition;
    truth = truthPosition < 0 ? ONE : call.term(truthPosition);
  }

  /** Reads a comparison of integers or of sums. Any other call gives null. */
  public static @Nullable LinearForm of(Operands call) {
    return switch (call.name()) {
      case "int_eq", "int_eq_reif", "bool_eq", "bool2int" -> difference(call, EQUAL);
      case "int_ne", "int_ne_reif" -> difference(call, NOT_EQUAL);
      case "int_le", "int_le_reif" -> difference(call, AT_MOST);
      case "int_lt", "int_lt_reif", "bool_lt", "bool_lt_reif" ->
          difference(call, AT_MOST).add(1, ONE);
      case "int_lin_eq", "int_lin_eq_reif", "bool_lin_eq" -> weighted(call, EQUAL);
      case "int_lin_ne", "int_lin_ne_reif" -> weighted(call, NOT_EQUAL);
      case "int_lin_le", "int_lin_le_reif", "bool_lin_le" -> weighted(call, AT_MOST);
      case "int_plus" ->
          new LinearForm(call, EQUAL, -1)
              .add(1, call.term(0))
              .add(1, call.term(1))
              .add(-1, call.term(2));
      default -> null;
    };
  }

  /** Reads a clause or another builtin on Booleans as a sum. Any other call gives null. */
  static @Nullable LinearForm ofLogic(Operands call) {
    return switch (call.name()) {
      case "bool_eq_reif" -> difference(call, EQUAL);
      case "bool_le", "bool_le_reif" -> difference(call, AT_MOST);
      case "bool_not" -> difference(call, NOT_EQUAL);
      case "bool_xor" ->
          new LinearForm(call, NOT_EQUAL, call.size() > 2 ? 2 : -1)
              .add(1, call.term(0))
              .add(-1, call.term(1));
      case "array_bool_or" -> new LinearForm(call, AT_MOST, 1).add(-1, call.list(0)).add(1, ONE);
      case "array_bool_and" ->
          new LinearForm(call, AT_MOST, 1).add(-1, call.list(0)).add(call.list(0).size(), ONE);
      case "bool_clause", "bool_clause_reif" ->
          reifiable(call, AT_MOST, 2)
              .add(-1, call.list(0))
              .add(1, call.list(1))
              .add(1L - call.list(1).size(), ONE);
      default -> null;
    };
  }

  public int size() {
    return terms.size();
  }

  /** It is never 0. */
  public long coefficient(int index) {
    return coefficients.getLong(index);
  }

  public Value term(int index) {
    return terms.get(index);
  }

  public Comparison comparison() {
    return comparison;
  }

  /** The position of the truth among the call's arguments, or -1 if the comparison must hold. */
  public int truthPosition() {
    return truthPosition;
  }

  /** The indices of the terms that are among some variables, given by their leaders. */
  public IntArrayList indicesOf(BitSet variables, Bounds bounds) {
    IntArrayList indices = new IntArrayList(2);
    for (int i = 0; i < size(); i++) {
      if (term(i) instanceof Value.Variable && variables.get(bounds.leader(term(i)))) {
        indices.add(i);
      }
    }
    return indices;
  }

  /** Whether there are two indices, and their terms are a multiple of one variable less another. */
  public boolean isDifference(IntArrayList indices) {
    return indices.size() == 2 && coefficient(indices.getInt(0)) == -coefficient(indices.getInt(1));
  }

  /** The range of the sum without the terms at one or two indices. */
  public Interval without(IntArrayList indices, Bounds bounds) {
    Interval sum = Interval.of(0);
    for (int i = 0; i < size(); i++) {
      sum = indices.contains(i) ? sum : sum.plus(range(i, bounds));
    }
    return sum;
  }

  /** Narrows the truth from the terms, and the terms from the truth. */
  void narrow(Bounds bounds) {
    Interval[] from = new Interval[size() + 1];
    from[size()] = Interval.of(0);
    for (int i = size() - 1; i >= 0; i--) {
      from[i] = from[i + 1].plus(range(i, bounds));
    }
    Interval target = comparison == AT_MOST ? Interval.atMost(0) : Interval.of(0);
    long inside = comparison == NOT_EQUAL ? 0 : 1;
    if (target.contains(from[0])) {
      bounds.narrow(truth, Interval.of(inside));
    } else if (target.intersect(from[0]).isEmpty()) {
      bounds.narrow(truth, Interval.of(1 - inside));
    } else if (bounds.of(truth).isFixed()) {
      boolean isInside = bounds.of(truth).low() == inside;
      Interval before = Interval.of(0);
      for (int i = 0; i < size(); i++) {
        Interval others = before.plus(from[i + 1]).negated();
        if (isInside || comparison == AT_MOST) {
          Interval wanted = isInside ? target : Interval.atLeast(1);
          bounds.narrow(term(i), wanted.plus(others).over(coefficient(i)));
        } else if (others.isFixed() && others.low() % coefficient(i) == 0) {
          avoid(bounds, term(i), others.low() / coefficient(i));
        }
        before = before.plus(range(i, bounds));
      }
    }
  }

  private static void avoid(Bounds bounds, Value term, long value) {
    if (bounds.of(term).low() == value) {
      bounds.narrow(term, Interval.atLeast(value + 1));
    } else if (bounds.of(term).high() == value) {
      bounds.narrow(term, Interval.atMost(value - 1));
    }
  }

  private Interval range(int index, Bounds bounds) {
    return bounds.of(term(index)).times(coefficient(index));
  }

  private static LinearForm reifiable(Operands call, Comparison comparison, int truthPosition) {
    return new LinearForm(call, comparison, call.name().endsWith("_reif") ? truthPosition : -1);
  }

  private static LinearForm difference(Operands call, Comparison comparison) {
    return reifiable(call, comparison, 2).add(1, call.term(0)).add(-1, call.term(1));
  }

  private static LinearForm weighted(Operands call, Comparison comparison) {
    long[] weights = call.literals(0);
    List<Value> weighed = call.list(1, weights.length);
    LinearForm form = reifiable(call, comparison, 3);
    for (int i = 0; i < weights.length; i++) {
      form.add(weights[i], weighed.get(i));
    }
    return form.add(-1, call.term(2));
  }

  private LinearForm add(long coefficient, List<Value> more) {
    more.forEach(term -> add(coefficient, term));
    return this;
  }

  private LinearForm add(long coefficient, Value term) {
    if (coefficient != 0) {
      coefficients.add(coefficient);
      terms.add(term);
    }
    return this;
  }
}
