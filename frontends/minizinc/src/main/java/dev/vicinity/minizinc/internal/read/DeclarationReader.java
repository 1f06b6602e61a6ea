package dev.vicinity.minizinc.internal.read;

import java.util.ArrayList;
import java.util.List;

/** Reads the declaration of a parameter, a variable, or an array of either. */
final class DeclarationReader {
  private record Type(boolean isVariable, boolean isBoolean, boolean isSet, Ranges domain) {}

  private final Lexer lexer;
  private final Expressions expressions;
  private final Declarations declarations;

  DeclarationReader(Lexer lexer, Expressions expressions, Declarations declarations) {
    this.lexer = lexer;
    this.expressions = expressions;
    this.declarations = declarations;
  }

  void read() {
    long length = lexer.accept("array") ? length() : -1;
    Type type = type();
    lexer.expect(Token.COLON);
    Place place = lexer.place();
    String name = lexer.takeWord();
    List<Value.Call> annotations = expressions.annotations();
    Value value;
    if (length < 0 && type.isVariable && lexer.token != Token.EQUALS) {
      boolean introduced =
          has(annotations, "var_is_introduced") || has(annotations, "is_defined_var");
      value = declarations.add(name, type.isBoolean, introduced);
    } else {
      lexer.expect(Token.EQUALS);
      value = expressions.value();
    }
    lexer.expect(Token.SEMICOLON);
    if (length < 0) {
      admit(value, type, name, place);
    } else {
      admitAll(value, length, type, name, place);
    }
    expressions.define(name, value, place);
    for (Value.Call annotation : annotations) {
      output(annotation, name, type, value);
    }
  }

  private long length() {
    lexer.expect(Token.OPEN_SQUARE);
    Place place = lexer.place();
    if (lexer.takeInteger() != 1) {
      throw place.error("an array's indices must start at 1");
    }
    lexer.expect(Token.DOTS);
    long length = Math.max(0, lexer.takeInteger());
    lexer.expect(Token.CLOSE_SQUARE);
    lexer.expect("of");
    return length;
  }

  private Type type() {
    boolean isVariable = lexer.accept("var");
    if (isVariable && lexer.isWord("set")) {
      throw lexer
          .place()
          .error(
              "set variables are not supported in FlatZinc; compile the model for this solver,"
                  + " whose library turns them into Booleans");
    }
    boolean isSet = lexer.accept("set");
    if (isSet) {
      lexer.expect("of");
    }
    if (lexer.isWord("float") || lexer.token == Token.FLOAT) {
      throw lexer.place().error(Expressions.NO_FLOATS);
    }
    if (lexer.accept("bool")) {
      return new Type(isVariable, true, isSet, Ranges.BOOLEAN);
    }
    if (lexer.accept("int")) {
      return new Type(isVariable, false, isSet, Ranges.ALL);
    }
    if (lexer.token != Token.INTEGER && lexer.token != Token.OPEN_CURLY) {
      throw lexer.unexpected(isVariable || isSet ? "a type" : "a type, 'constraint' or 'solve'");
    }
    if (expressions.value() instanceof Ranges domain) {
      return new Type(isVariable, false, isSet, domain);
    }
    throw lexer.unexpected(Token.DOTS.label);
  }

  private void admitAll(Value value, long length, Type type, String name, Place place) {
    if (value instanceof Terms terms && terms.size() == length) {
      for (int i = 0; i < terms.size(); i++) {
        admit(terms.get(i), type, name, place);
      }
    } else if (value instanceof Value.Items items && items.values().size() == length) {
      items.values().forEach(item -> admit(item, type, name, place));
    } else {
      throw place.error("'" + name + "' needs an array of length " + length);
    }
  }

  private void admit(Value value, Type type, String name, Place place) {
    boolean fits =
        type.isSet
            ? value instanceof Ranges
            : value instanceof Value.Literal
                || (type.isVariable && value instanceof Value.Variable);
    if (!fits) {
      throw place.error("the value of '" + name + "' does not fit its type");
    }
    declarations.restrict(value, type.domain, place);
  }

  private void output(Value.Call annotation, String name, Type type, Value value) {
    if (annotation.name().equals("output_var")) {
      Terms single = new Terms();
      if (!single.add(value)) {
        throw annotation.place().error("output_var needs an integer or a Boolean");
      }
      declarations.add(new Output(name, type.isBoolean, List.of(), single));
    } else if (annotation.name().equals("output_array")) {
      if (!(value instanceof Terms terms)) {
        throw annotation.place().error("output_array needs an array of integers or Booleans");
      }
      declarations.add(new Output(name, type.isBoolean, indexSets(annotation, terms), terms));
    }
  }

  private static List<Ranges> indexSets(Value.Call annotation, Terms terms) {
    List<Ranges> sets = new ArrayList<>();
    if (annotation.arguments().size() == 1
        && annotation.arguments().get(0) instanceof Value.Items items) {
      double cells = 1;
      for (Value item : items.values()) {
        if (item instanceof Ranges set && !set.hasHoles()) {
          sets.add(set);
          cells *= Math.max(0, (double) set.high() - (double) set.low() + 1);
        }
      }
      if (sets.size() == items.values().size() && cells == terms.size()) {
        return sets;
      }
    }
    throw annotation.place().error("output_array needs a list of ranges that fit the array");
  }

  private static boolean has(List<Value.Call> annotations, String name) {
    for (Value.Call annotation : annotations) {
      if (annotation.name().equals(name)) {
        return true;
      }
    }
    return false;
  }
}
