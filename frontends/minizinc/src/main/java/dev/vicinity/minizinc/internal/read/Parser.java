package dev.vicinity.minizinc.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Reads a file in its order: the declarations, each constraint, and then the solve item. */
public final class Parser {
  /** A constraint item. */
  public record Constraint(Value.Call call, List<Value.Call> annotations) {}

  /** The solve item. Its call is satisfy, or minimize or maximize with one argument. */
  public record Goal(Value.Call call, List<Value.Call> annotations) {}

  private final Source source;
  private final BooleanSupplier stopped;
  private final Lexer lexer;
  private final Expressions expressions;

  /** Any method throws a CancellationException soon after {@code stopped} becomes true. */
  public Parser(Source source, InputStream stream, BooleanSupplier stopped) {
    this.source = source;
    this.stopped = stopped;
    lexer = new Lexer(new Bytes(source.name(), stream, stopped));
    expressions = new Expressions(lexer);
  }

  /** Reads up to the first constraint. */
  public Declarations declarations() throws IOException {
    Declarations declarations = new Declarations();
    DeclarationReader reader = new DeclarationReader(lexer, expressions, declarations);
    lexer.next();
    while (!hasConstraint() && !lexer.isWord("solve")) {
      if (lexer.isWord("predicate")) {
        lexer.skipItem();
      } else {
        reader.read();
      }
    }
    if (source.isRepeatable()) {
      Preview.skim(source, lexer.offset(), expressions, declarations, stopped);
    }
    return declarations;
  }

  public boolean hasConstraint() {
    return lexer.isWord("constraint");
  }

  /** Reads the next constraint. */
  public Constraint constraint() {
    lexer.expect("constraint");
    Constraint constraint = new Constraint(expressions.call(), expressions.annotations());
    lexer.expect(Token.SEMICOLON);
    return constraint;
  }

  /** Reads the solve item, which must end the file. */
  public Goal goal() {
    if (!lexer.accept("solve")) {
      throw lexer.unexpected("'constraint' or 'solve'");
    }
    List<Value.Call> annotations = expressions.annotations();
    boolean optimises = lexer.isWord("minimize") || lexer.isWord("maximize");
    if (!optimises && !lexer.isWord("satisfy")) {
      throw lexer.unexpected("'satisfy', 'minimize' or 'maximize'");
    }
    Place place = lexer.place();
    String name = lexer.takeWord();
    List<Value> objective = optimises ? List.of(expressions.value()) : List.of();
    lexer.expect(Token.SEMICOLON);
    lexer.expect(Token.END);
    return new Goal(new Value.Call(name, objective, place), annotations);
  }
}
