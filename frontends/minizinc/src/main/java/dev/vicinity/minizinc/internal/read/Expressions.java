package dev.vicinity.minizinc.internal.read;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads expressions and annotations, and replaces each declared name by its value. */
final class Expressions {
  static final String NO_FLOATS =
      "floats are not supported; scale the model's numbers to integers, or use another solver";

  private static final int MAX_DEPTH = 1000;

  private final Lexer lexer;
  private final Map<String, Value> names = new HashMap<>();
  private int depth;
  private boolean inAnnotation;

  Expressions(Lexer lexer) {
    this.lexer = lexer;
    names.put("false", new Value.Literal(0));
    names.put("true", new Value.Literal(1));
  }

  void define(String name, Value value, Place place) {
    if (names.putIfAbsent(name, value) != null) {
      throw place.error("'" + name + "' is already declared");
    }
  }

  /** The number of the variable that a name stands for, or -1. */
  int variableNamed(String name) {
    return names.get(name) instanceof Value.Variable variable ? variable.number() : -1;
  }

  /** Reads any annotations that come next. */
  List<Value.Call> annotations() {
    if (lexer.token != Token.DOUBLE_COLON) {
      return List.of();
    }
    List<Value.Call> calls = new ArrayList<>(2);
    inAnnotation = true;
    while (lexer.accept(Token.DOUBLE_COLON)) {
      if (!lexer.accept(Token.STRING)) {
        calls.add(call());
      }
    }
    inAnnotation = false;
    return calls;
  }

  /** Reads a name, and its arguments if it has any. */
  Value.Call call() {
    Place place = lexer.place();
    return call(lexer.takeWord(), place);
  }

  private Value.Call call(String name, Place place) {
    if (lexer.token != Token.OPEN_ROUND) {
      return new Value.Call(name, List.of(), place);
    }
    List<Value> arguments = new ArrayList<>(4);
    for (boolean more = open(Token.CLOSE_ROUND); more; more = goesOn(Token.CLOSE_ROUND)) {
      arguments.add(value());
    }
    return new Value.Call(name, arguments, place);
  }

  Value value() {
    return switch (lexer.token) {
      case WORD -> named();
      case INTEGER -> {
        long low = lexer.takeInteger();
        yield lexer.accept(Token.DOTS)
            ? Ranges.between(low, lexer.takeInteger())
            : new Value.Literal(low);
      }
      case OPEN_SQUARE -> array();
      case OPEN_CURLY -> set();
      case FLOAT, STRING -> opaque();
      default -> throw lexer.unexpected("a value");
    };
  }

  private Value opaque() {
    if (!inAnnotation) {
      throw lexer.token == Token.FLOAT
          ? lexer.place().error(NO_FLOATS)
          : lexer.place().error("only an annotation can hold a string");
    }
    Value value = lexer.token == Token.FLOAT ? new Value.Real(lexer.real) : new Value.Opaque();
    lexer.next();
    if (lexer.accept(Token.DOTS)) {
      lexer.expect(Token.FLOAT);
      return new Value.Opaque();
    }
    return value;
  }

  private Value named() {
    Place place = lexer.place();
    String name = lexer.takeWord();
    Value value = names.get(name);
    if (inAnnotation && (value == null || lexer.token == Token.OPEN_ROUND)) {
      return call(name, place);
    }
    if (value == null) {
      throw place.error("'" + name + "' is not declared");
    }
    if (!lexer.accept(Token.OPEN_SQUARE)) {
      return value;
    }
    long index = lexer.takeInteger();
    lexer.expect(Token.CLOSE_SQUARE);
    if (value instanceof Terms terms && index >= 1 && index <= terms.size()) {
      return terms.get((int) index - 1);
    }
    if (value instanceof Value.Items items && index >= 1 && index <= items.values().size()) {
      return items.values().get((int) index - 1);
    }
    throw place.error("'" + name + "' has no element " + index);
  }

  private Value array() {
    Terms terms = new Terms();
    List<Value> items = null;
    for (boolean more = open(Token.CLOSE_SQUARE); more; more = goesOn(Token.CLOSE_SQUARE)) {
      Value value = value();
      if (items == null && !terms.add(value)) {
        items = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
          items.add(terms.get(i));
        }
      }
      if (items != null) {
        items.add(value);
      }
    }
    return items == null ? terms : new Value.Items(items);
  }

  private Value set() {
    LongArrayList values = new LongArrayList();
    for (boolean more = open(Token.CLOSE_CURLY); more; more = goesOn(Token.CLOSE_CURLY)) {
      Place place = lexer.place();
      if (value() instanceof Value.Literal literal) {
        values.add(literal.value());
      } else if (!inAnnotation) {
        throw place.error("a set can hold only integers");
      }
    }
    return Ranges.of(values.toLongArray());
  }

  /** Passes an opening bracket, and tells whether an element follows. */
  private boolean open(Token closing) {
    if (++depth > MAX_DEPTH) {
      throw lexer.place().error("brackets are nested past the limit of 1,000 levels");
    }
    lexer.next();
    return !closes(closing);
  }

  /** Passes what comes after an element, and tells whether another follows. */
  private boolean goesOn(Token closing) {
    if (!lexer.accept(Token.COMMA) && lexer.token != closing) {
      throw lexer.unexpected("',' or " + closing.label);
    }
    return !closes(closing);
  }

  private boolean closes(Token closing) {
    boolean closes = lexer.accept(closing);
    depth -= closes ? 1 : 0;
    return closes;
  }
}
