package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.read.FlatZincException;
import dev.vicinity.minizinc.internal.read.Ranges;
import dev.vicinity.minizinc.internal.read.Terms;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import java.util.ArrayList;
import java.util.List;

/** The arguments of one call, by position from 0, each checked as it is asked for. */
final class Arguments {
  final Model model;
  private final IntVar[] declared;
  private final Value.Call call;
  private int used;

  Arguments(Model model, IntVar[] declared, Value.Call call) {
    this.model = model;
    this.declared = declared;
    this.call = call;
  }

  String name() {
    return call.name();
  }

  int size() {
    return call.arguments().size();
  }

  /** Refuses arguments after the last that was asked for. */
  void requireAllUsed() {
    if (used < size()) {
      throw error("it takes " + used + " arguments, not " + size());
    }
  }

  FlatZincException error(String cause) {
    return call.place().error(call.name() + ": " + cause);
  }

  /** A literal, which may be past the limit, or a variable. */
  Value term(int position) {
    Value value = get(position);
    if (value instanceof Value.Literal || value instanceof Value.Variable) {
      return value;
    }
    throw misfit(position, "an integer, a Boolean or a variable");
  }

  Terms terms(int position) {
    if (get(position) instanceof Terms terms) {
      return terms;
    }
    throw misfit(position, "an array of integers, Booleans or variables");
  }

  IntVar variable(int position) {
    return variableOf(term(position));
  }

  IntVar variableOf(Value term) {
    return term instanceof Value.Variable variable
        ? declared[variable.number()]
        : model.constant(withinLimit(((Value.Literal) term).value()));
  }

  List<IntVar> variables(int position) {
    Terms terms = terms(position);
    List<IntVar> variables = new ArrayList<>(terms.size());
    for (int i = 0; i < terms.size(); i++) {
      variables.add(variableOf(terms.get(i)));
    }
    return variables;
  }

  List<IntVar> variables(int position, int length) {
    requireLength(position, length);
    return variables(position);
  }

  IntVar bool(int position) {
    IntVar variable = variable(position);
    if (!isBoolean(variable)) {
      throw misfit(position, "a Boolean");
    }
    return variable;
  }

  List<IntVar> bools(int position) {
    List<IntVar> variables = variables(position);
    for (IntVar variable : variables) {
      if (!isBoolean(variable)) {
        throw misfit(position, "an array of Booleans");
      }
    }
    return variables;
  }

  long literal(int position) {
    if (get(position) instanceof Value.Literal literal) {
      return literal.value();
    }
    throw misfit(position, "a constant");
  }

  long[] literals(int position) {
    Terms terms = terms(position);
    long[] values = new long[terms.size()];
    for (int i = 0; i < values.length; i++) {
      if (!(terms.get(i) instanceof Value.Literal literal)) {
        throw misfit(position, "an array of constants");
      }
      values[i] = literal.value();
    }
    return values;
  }

  int integer(int position) {
    return withinLimit(literal(position));
  }

  int[] integers(int position) {
    long[] literals = literals(position);
    int[] values = new int[literals.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = withinLimit(literals[i]);
    }
    return values;
  }

  Ranges set(int position) {
    if (get(position) instanceof Ranges set) {
      return set;
    }
    throw misfit(position, "a constant set");
  }

  List<Ranges> sets(int position) {
    List<Ranges> sets = new ArrayList<>();
    if (get(position) instanceof Terms terms && terms.size() == 0) {
      return sets;
    }
    if (get(position) instanceof Value.Items items) {
      for (Value item : items.values()) {
        if (item instanceof Ranges set) {
          sets.add(set);
        }
      }
      if (sets.size() == items.values().size()) {
        return sets;
      }
    }
    throw misfit(position, "an array of constant sets");
  }

  void requireLength(int position, long length) {
    int given = terms(position).size();
    if (given != length) {
      throw misfit(position, "of length " + length + ", not " + given);
    }
  }

  int withinLimit(long value) {
    if (Math.abs(value) > Model.MAX_VALUE) {
      throw error(value + " is past the limit of 2,147,483,646");
    }
    return (int) value;
  }

  /** Leaves the model with no solution. */
  void contradict() {
    model.require().clause(List.of(), List.of());
  }

  private Value get(int position) {
    if (position >= size()) {
      throw error("it takes more than " + size() + " arguments");
    }
    used = Math.max(used, position + 1);
    return call.arguments().get(position);
  }

  private FlatZincException misfit(int position, String wanted) {
    return error("argument " + (position + 1) + " must be " + wanted);
  }

  private static boolean isBoolean(IntVar variable) {
    return variable.min() >= 0 && variable.max() <= 1;
  }
}
