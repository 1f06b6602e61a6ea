package dev.vicinity.minizinc.internal.read;

/** The kinds of token, each with its name in messages. */
enum Token {
  WORD("a name"),
  INTEGER("an integer"),
  FLOAT("a float"),
  STRING("a string"),
  COLON("':'"),
  DOUBLE_COLON("'::'"),
  SEMICOLON("';'"),
  COMMA("','"),
  EQUALS("'='"),
  DOTS("'..'"),
  OPEN_ROUND("'('"),
  CLOSE_ROUND("')'"),
  OPEN_SQUARE("'['"),
  CLOSE_SQUARE("']'"),
  OPEN_CURLY("'{'"),
  CLOSE_CURLY("'}'"),
  END("the end of the file");

  final String label;

  Token(String label) {
    this.label = label;
  }
}
