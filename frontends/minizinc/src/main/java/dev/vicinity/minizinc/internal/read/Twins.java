package dev.vicinity.minizinc.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.BooleanSupplier;

/**
 * Skims the constraints for those that make two variables equal, and merges each pair. MiniZinc
 * writes a bool2int after the constraints that use its variables, which is too late for one pass.
 */
final class Twins {
  private Twins() {}

  /** Skims from the offset of the first constraint. */
  static void merge(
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
    } catch (FlatZincException ignored) {
      // The full reading meets the same fault, or an earlier one, and knows its line.
    }
  }

  private static int variable(Lexer lexer, Expressions names) {
    return lexer.token == Token.WORD ? names.variableNamed(lexer.takeWord()) : -1;
  }
}
