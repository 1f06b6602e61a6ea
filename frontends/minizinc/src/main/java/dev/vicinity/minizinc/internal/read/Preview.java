package dev.vicinity.minizinc.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.BooleanSupplier;

/**
 * Skims the rest of a file for what must be known before the variables are made: which are equal,
 * and which is the objective. MiniZinc writes a bool2int after the constraints that use its
 * variables, which is too late for one pass.
 */
final class Preview {
  private Preview() {}

  /** Skims from the offset at which the declarations end. */
  static void skim(
      Source source,
      long offset,
      Expressions names,
      Declarations declarations,
      BooleanSupplier stopped)
      throws IOException {
    try (InputStream stream = source.opener().open()) {
      stream.skipNBytes(offset);
      Lexer lexer = new Lexer(new Bytes(source.name(), stream, stopped));
      lexer.next();
      while (lexer.accept("constraint")) {
        if ((lexer.accept("bool2int") || lexer.accept("int_eq") || lexer.accept("bool_eq"))
            && lexer.accept(Token.OPEN_ROUND)) {
          int one = variable(lexer, names);
          int other = lexer.accept(Token.COMMA) ? variable(lexer, names) : -1;
          if (one >= 0 && other >= 0 && lexer.token == Token.CLOSE_ROUND) {
            declarations.merge(one, other);
          }
        }
        lexer.skipItem();
      }
      while (lexer.token != Token.END) {
        boolean maximises = lexer.isWord("maximize");
        if (lexer.accept("maximize") || lexer.accept("minimize")) {
          int objective = variable(lexer, names);
          if (lexer.token == Token.SEMICOLON) {
            declarations.aimAt(objective, maximises);
            return;
          }
        } else {
          lexer.next();
        }
      }
    } catch (FlatZincException ignored) {
      // The full reading meets the same fault, or an earlier one, and knows its line.
    }
  }

  private static int variable(Lexer lexer, Expressions names) {
    return lexer.token == Token.WORD ? names.variableNamed(lexer.takeWord()) : -1;
  }
}
