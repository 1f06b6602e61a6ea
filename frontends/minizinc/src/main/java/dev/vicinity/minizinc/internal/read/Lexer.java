package dev.vicinity.minizinc.internal.read;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Cuts bytes into tokens, and holds only the current one. No token spans lines. */
final class Lexer {
  private static final int LONGEST_FLOAT = 400;

  private final Bytes bytes;
  private byte[] letters = new byte[64];
  private long start;

  /** An integer can only be told from a float by reading on into the dots of a range. */
  private boolean dotsPassed;

  Token token = Token.END;
  String word = "";
  long integer;

  /** The value of a float, or NaN if it is malformed or has too many digits. */
  double real;

  Lexer(Bytes bytes) {
    this.bytes = bytes;
  }

  /** The offset of the current token. */
  long offset() {
    return start;
  }

  Place place() {
    return bytes.place(start);
  }

  boolean isWord(String keyword) {
    return token == Token.WORD && word.equals(keyword);
  }

  boolean accept(Token wanted) {
    if (token != wanted) {
      return false;
    }
    next();
    return true;
  }

  boolean accept(String keyword) {
    return isWord(keyword) && accept(Token.WORD);
  }

  void expect(Token wanted) {
    if (!accept(wanted)) {
      throw unexpected(wanted.label);
    }
  }

  void expect(String keyword) {
    if (!accept(keyword)) {
      throw unexpected("'" + keyword + "'");
    }
  }

  String takeWord() {
    String taken = word;
    expect(Token.WORD);
    return taken;
  }

  long takeInteger() {
    long taken = integer;
    expect(Token.INTEGER);
    return taken;
  }

  FlatZincException unexpected(String wanted) {
    String found = token == Token.WORD ? "'" + word + "'" : token.label;
    return place().error("expected " + wanted + " but found " + found);
  }

  /** Moves to the first token of the next item, without making the tokens in between. */
  void skipItem() {
    dotsPassed = false;
    if (token != Token.SEMICOLON) {
      for (int c = bytes.peek(); c != ';' && c != Bytes.END; ) {
        if (c == '"') {
          start = bytes.offset();
          string();
          c = bytes.peek();
        } else {
          c = c == '%' || c == '\n' ? skipBlanks() : bytes.advance();
        }
      }
      next();
    }
    expect(Token.SEMICOLON);
  }

  void next() {
    if (dotsPassed) {
      dotsPassed = false;
      start = bytes.offset() - 2;
      token = Token.DOTS;
      return;
    }
    int c = skipBlanks();
    start = bytes.offset();
    if (isLetter(c)) {
      token = name(c);
    } else if (isDigit(c) || c == '-' || c == '+') {
      token = number(c);
    } else if (c == '"') {
      token = string();
    } else {
      token = c == Bytes.END ? Token.END : punctuation(c);
    }
  }

  private int skipBlanks() {
    int c = bytes.peek();
    while (true) {
      if (c == ' ' || c == '\t' || c == '\r') {
        c = bytes.advance();
      } else if (c == '\n') {
        c = bytes.advanceLine();
      } else if (c == '%') {
        while (c != '\n' && c != Bytes.END) {
          c = bytes.advance();
        }
      } else {
        return c;
      }
    }
  }

  private Token punctuation(int c) {
    int following = bytes.advance();
    if (following == c && (c == ':' || c == '.')) {
      bytes.advance();
      return c == ':' ? Token.DOUBLE_COLON : Token.DOTS;
    }
    return switch (c) {
      case ':' -> Token.COLON;
      case ';' -> Token.SEMICOLON;
      case ',' -> Token.COMMA;
      case '=' -> Token.EQUALS;
      case '(' -> Token.OPEN_ROUND;
      case ')' -> Token.CLOSE_ROUND;
      case '[' -> Token.OPEN_SQUARE;
      case ']' -> Token.CLOSE_SQUARE;
      case '{' -> Token.OPEN_CURLY;
      case '}' -> Token.CLOSE_CURLY;
      default ->
          throw place()
              .error(
                  c > ' ' && c < 0x7f
                      ? "unexpected character '" + (char) c + "'"
                      : "unexpected byte 0x" + Integer.toHexString(c));
    };
  }

  private Token name(int first) {
    int length = 0;
    for (int c = first; isLetter(c) || isDigit(c); c = bytes.advance()) {
      if (length == letters.length) {
        if (length >= 1 << 20) {
          throw place().error("a name is past the limit of 1,048,576 characters");
        }
        letters = Arrays.copyOf(letters, 2 * length);
      }
      letters[length++] = (byte) c;
    }
    word = new String(letters, 0, length, StandardCharsets.ISO_8859_1);
    if (word.equals("infinity")) {
      integer = Value.INFINITY;
      return Token.INTEGER;
    }
    return Token.WORD;
  }

  private Token number(int first) {
    int c = isDigit(first) ? first : bytes.advance();
    Token kind = c == 'i' ? name(c) : magnitude(c);
    if (kind == Token.WORD) {
      throw place().error("a number needs a digit");
    }
    integer = first == '-' ? -integer : integer;
    real = first == '-' ? -real : real;
    return kind;
  }

  private Token magnitude(int first) {
    int c = first;
    int radix = 10;
    boolean hasDigit = false;
    if (c == '0') {
      c = bytes.advance();
      hasDigit = c != 'x' && c != 'o';
      if (!hasDigit) {
        radix = c == 'x' ? 16 : 8;
        c = bytes.advance();
      }
    }
    long value = 0;
    boolean overflows = false;
    for (int digit; (digit = Character.digit(c, radix)) >= 0; c = bytes.advance()) {
      overflows |= value >= 1L << 58 && value > (Long.MAX_VALUE - digit) / radix;
      value = value * radix + digit;
      hasDigit = true;
    }
    if (!hasDigit) {
      throw place().error("a number needs a digit");
    }
    if (radix == 10 && (c == 'e' || c == 'E')) {
      return fraction(overflows ? "" : Long.toString(value), c);
    }
    if (c == '.') {
      c = bytes.advance();
      if (isDigit(c)) {
        return fraction(overflows ? "?" : value + ".", c);
      }
      if (c != '.') {
        throw place().error("expected a digit or a second '.' after the '.' of this number");
      }
      bytes.advance();
      dotsPassed = true;
    }
    if (overflows) {
      throw place().error("this integer does not fit in 64 bits");
    }
    integer = value;
    return Token.INTEGER;
  }

  /** Reads the rest of a float that begins with some text. */
  private Token fraction(String beginning, int first) {
    StringBuilder text = new StringBuilder(beginning);
    int c = first;
    while (isDigit(c) || c == 'e' || c == 'E' || c == '-' || c == '+') {
      if (text.length() <= LONGEST_FLOAT) {
        text.append((char) c);
      }
      c = bytes.advance();
    }
    try {
      real = text.length() > LONGEST_FLOAT ? Double.NaN : Double.parseDouble(text.toString());
    } catch (NumberFormatException malformed) {
      real = Double.NaN;
    }
    return Token.FLOAT;
  }

  private Token string() {
    for (int c = bytes.advance(); c != '"'; c = bytes.advance()) {
      if (c == '\\') {
        c = bytes.advance();
      }
      if (c == '\n' || c == Bytes.END) {
        throw place().error("this string is not closed on its line");
      }
    }
    bytes.advance();
    return Token.STRING;
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
