package dev.vicinity.minizinc.internal.read;

import dev.vicinity.solver.Model;
import java.util.ArrayList;
import java.util.List;

/** The arguments of one call, by position from 0, each checked as it is asked for. */
public class Operands {
  private final Value.Call call;
  private int used;

  public Operands(Value.Call call) {
    this.call = call;
  }

  public String name() {
    return call.name();
  }

  public int size() {
    return call.arguments().size();
  }

  /** Refuses arguments after the last that was asked for. */
  public void requireAllUsed() {
    if (used < size()) {
      throw error("it takes " + used + " arguments, not " + size());
    }
  }

  public FlatZincException error(String cause) {
    return call.place().error(call.name() + ": " + cause);
  }

  /** A literal, which may be past the limit, or a variable. */
  public Value term(int position) {
    Value value = get(position);
    if (value instanceof Value.Literal || value instanceof Value.Variable) {
      return value;
    }
    throw misfit(position, "an integer, a Boolean or a variable");
  }

  /** An array of literals and variables. */
  public List<Value> list(int position) {
    return terms(position).asList();
  }

  public List<Value> list(int position, long length) {
    requireLength(position, length);
    return list(position);
  }

  /** The literals and variables of all the arguments, in order. */
  public List<Value> allTerms() {
    List<Value> all = new ArrayList<>();
    for (Value argument : call.arguments()) {
      if (argument instanceof Terms terms) {
        all.addAll(terms.asList());
      } else if (argument instanceof Value.Literal || argument instanceof Value.Variable) {
        all.add(argument);
      }
    }
    return all;
  }

  private Terms terms(int position) {
    if (get(position) instanceof Terms terms) {
      return terms;
    }
    throw misfit(position, "an array of integers, Booleans or variables");
  }

  public long literal(int position) {
    if (get(position) instanceof Value.Literal literal) {
      return literal.value();
    }
    throw misfit(position, "a constant");
  }

  public long[] literals(int position) {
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

  public int integer(int position) {
    return withinLimit(literal(position));
  }

  public Ranges set(int position) {
    if (get(position) instanceof Ranges set) {
      return set;
    }
    throw misfit(position, "a constant set");
  }

  public List<Ranges> sets(int position) {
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

  public void requireLength(int position, long length) {
    int given = terms(position).size();
    if (given != length) {
      throw misfit(position, "of length " + length + ", not " + given);
    }
  }

  public int withinLimit(long value) {
    if (value < -Model.MAX_VALUE || value > Model.MAX_VALUE) {
      throw error(value + " is past the limit of 2,147,483,646; use a larger unit");
    }
    return (int) value;
  }

  private Value get(int position) {
    if (position >= size()) {
      throw error("it takes more than " + size() + " arguments");
    }
    used = Math.max(used, position + 1);
    return call.arguments().get(position);
  }

  protected FlatZincException misfit(int position, String wanted) {
    return error("argument " + (position + 1) + " must be " + wanted);
  }
}
