package dev.vicinity.testkit;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Retraction;
import java.util.List;

/**
 * A call that a live engine can retract: a change to one variable, a precedence or a sum.
 *
 * @param variables positions in the instance, in the order of the call's arguments
 * @param value the value, the first value of a range, or the lag
 * @param last the last value of a range
 */
record Statement(Kind kind, List<Integer> variables, long value, long last) {
  enum Kind {
    FIX,
    REMOVE_BELOW,
    REMOVE_ABOVE,
    REMOVE,
    REMOVE_RANGE,
    PRECEDENCE,
    GUARDED,
    SUM
  }

  boolean isChange() {
    return variables.size() == 1;
  }

  void post(Engine engine, int[] ids) {
    switch (kind) {
      case FIX -> engine.fix(at(ids, 0), value);
      case REMOVE_BELOW -> engine.removeBelow(at(ids, 0), value);
      case REMOVE_ABOVE -> engine.removeAbove(at(ids, 0), value);
      case REMOVE -> engine.remove(at(ids, 0), value);
      case REMOVE_RANGE -> engine.removeRange(at(ids, 0), value, last);
      case PRECEDENCE -> engine.postPrecedence(at(ids, 0), value, at(ids, 1));
      case GUARDED -> engine.postPrecedence(at(ids, 0), value, at(ids, 1), at(ids, 2), at(ids, 3));
      case SUM -> engine.postSum(at(ids, 0), at(ids, 1), at(ids, 2));
    }
  }

  void retract(Retraction retraction, int[] ids) {
    switch (kind) {
      case FIX -> retraction.fix(at(ids, 0), value);
      case REMOVE_BELOW -> retraction.removeBelow(at(ids, 0), value);
      case REMOVE_ABOVE -> retraction.removeAbove(at(ids, 0), value);
      case REMOVE -> retraction.remove(at(ids, 0), value);
      case REMOVE_RANGE -> retraction.removeRange(at(ids, 0), value, last);
      case PRECEDENCE -> retraction.precedence(at(ids, 0), value, at(ids, 1));
      case GUARDED -> retraction.precedence(at(ids, 0), value, at(ids, 1), at(ids, 2), at(ids, 3));
      case SUM -> retraction.sum(at(ids, 0), at(ids, 1), at(ids, 2));
    }
  }

  boolean allows(int[] tuple) {
    long first = at(tuple, 0);
    return switch (kind) {
      case FIX -> first == value;
      case REMOVE_BELOW -> first >= value;
      case REMOVE_ABOVE -> first <= value;
      case REMOVE -> first != value;
      case REMOVE_RANGE -> first < value || first > last;
      case PRECEDENCE -> first + value <= at(tuple, 1);
      case GUARDED -> at(tuple, 2) == 0 || at(tuple, 3) == 0 || first + value <= at(tuple, 1);
      case SUM -> first + at(tuple, 1) == at(tuple, 2);
    };
  }

  private int at(int[] byPosition, int argument) {
    return byPosition[variables.get(argument)];
  }

  @Override
  public String toString() {
    Object[] x = variables.stream().map(variable -> "x" + variable).toArray();
    return switch (kind) {
      case FIX -> "fix(%s, %d)".formatted(x[0], value);
      case REMOVE_BELOW -> "removeBelow(%s, %d)".formatted(x[0], value);
      case REMOVE_ABOVE -> "removeAbove(%s, %d)".formatted(x[0], value);
      case REMOVE -> "remove(%s, %d)".formatted(x[0], value);
      case REMOVE_RANGE -> "removeRange(%s, %d, %d)".formatted(x[0], value, last);
      case PRECEDENCE -> "precedence(%s, %d, %s)".formatted(x[0], value, x[1]);
      case GUARDED -> "precedence(%s, %d, %s, %s, %s)".formatted(x[0], value, x[1], x[2], x[3]);
      case SUM -> "sum(%s, %s, %s)".formatted(x);
    };
  }
}
