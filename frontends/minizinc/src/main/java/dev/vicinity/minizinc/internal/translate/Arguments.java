package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.bounds.Interval;
import dev.vicinity.minizinc.internal.read.Operands;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import java.util.ArrayList;
import java.util.List;

/** The arguments of one call, as variables of the model. */
final class Arguments extends Operands {
  final Model model;
  final Variables declared;

  Arguments(Variables declared, Value.Call call) {
    super(call);
    this.declared = declared;
    model = declared.model;
  }

  IntVar variable(int position) {
    return shifted(term(position), 0);
  }

  List<IntVar> variables(int position) {
    return shifted(list(position), 0);
  }

  List<IntVar> variables(int position, int length) {
    return shifted(list(position, length), 0);
  }

  /** The variables of a constraint to which only their differences matter, less a common offset. */
  List<IntVar> positions(List<Value> terms) {
    return shifted(terms, declared.commonOffset(terms));
  }

  /** Points whose coordinates come one after another. Each axis has its own offset. */
  List<IntVar> coordinates(int position, int dimensions) {
    List<Value> terms = list(position);
    long[] offsets = new long[Math.min(dimensions, terms.size())];
    for (int axis = 0; axis < offsets.length; axis++) {
      List<Value> column = new ArrayList<>();
      for (int at = axis; at < terms.size(); at += dimensions) {
        column.add(terms.get(at));
      }
      offsets[axis] = declared.commonOffset(column);
    }
    List<IntVar> variables = new ArrayList<>(terms.size());
    for (int at = 0; at < terms.size(); at++) {
      variables.add(shifted(terms.get(at), offsets[at % dimensions]));
    }
    return variables;
  }

  /** A term less an offset. A variable whose values do not then fit is clipped. */
  IntVar shifted(Value term, long offset) {
    return term instanceof Value.Literal literal
        ? model.constant(shifted(literal.value(), offset))
        : declared.shifted(term, offset);
  }

  List<IntVar> shifted(List<Value> terms, long offset) {
    List<IntVar> variables = new ArrayList<>(terms.size());
    for (Value term : terms) {
      variables.add(shifted(term, offset));
    }
    return variables;
  }

  int shifted(long value, long offset) {
    if (declared.isRefuted() && !Interval.NARROW.plus(offset).contains(Interval.of(value))) {
      // The variables then have no offsets, and any value will do.
      return 0;
    }
    long shifted = Math.subtractExact(value, offset);
    if (offset != 0 && (shifted < -Model.MAX_VALUE || shifted > Model.MAX_VALUE)) {
      throw error(value + " is too far from the other values, which are near " + offset);
    }
    return withinLimit(shifted);
  }

  /** An array of constants, less an offset. */
  int[] integers(int position, long offset) {
    long[] literals = literals(position);
    int[] values = new int[literals.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = shifted(literals[i], offset);
    }
    return values;
  }

  int[] integers(int position) {
    return integers(position, 0);
  }

  IntVar bool(int position) {
    return bool(term(position), position, "a Boolean");
  }

  List<IntVar> bools(int position) {
    List<IntVar> variables = new ArrayList<>();
    for (Value term : list(position)) {
      variables.add(bool(term, position, "an array of Booleans"));
    }
    return variables;
  }

  private IntVar bool(Value term, int position, String wanted) {
    IntVar variable = shifted(term, 0);
    if (variable.min() < 0 || variable.max() > 1 || !declared.fits(term, 0)) {
      throw misfit(position, wanted);
    }
    return variable;
  }

  /** Leaves the model with no solution. */
  void contradict() {
    declared.contradict();
  }
}
