package dev.vicinity.formats.internal.text;

import dev.vicinity.solver.Model;
import java.io.IOException;
import java.io.Reader;

/** Reads words and numbers that spaces separate, counting lines under any line ends. */
public final class Words {
  private static final int END = -1;
  private static final int LONGEST_TEXT = 4096;

  private final TextFile file;
  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int filled;
  private long line = 1;
  private long lineOfWord = 1;

  /** Starts at the top of a file. */
  public Words(TextFile file) {
    this.file = file;
    name = file.name();
    reader = file.reader();
  }

  /** Skips spaces and line ends, and returns whether a word follows. */
  public boolean hasNext() throws IOException {
    while (!hasNextOnLine() && peek() != END) {
      boolean carriageReturn = buffer[position++] == '\r';
      if (carriageReturn && peek() == '\n') {
        position++;
      }
      line++;
    }
    return peek() != END;
  }

  /** Skips spaces, and returns whether a word follows on the same line. */
  public boolean hasNextOnLine() throws IOException {
    while (!atLineEnd() && Headings.isSpace(buffer[position])) {
      position++;
    }
    return !atLineEnd();
  }

  /**
   * Skips spaces, and returns whether a word that starts with {@code first} follows on the line.
   */
  public boolean nextStartsWith(char first) throws IOException {
    return hasNextOnLine() && buffer[position] == first;
  }

  /** Reads the next number that is not negative, on this line or a later one. */
  public int next(String what) throws IOException {
    return number(what, scan(what));
  }

  /** Reads the next number that is not negative, which must be on this line. */
  public int nextOnLine(String what) throws IOException {
    requireOnLine(what);
    return next(what);
  }

  /** Reads the next word, on this line or a later one. */
  public String nextWord(String what) throws IOException {
    String text = scan(what).toString();
    if (text.indexOf(TextFile.UNDECODABLE) >= 0
        || (file.isWindows1252() && text.chars().anyMatch(c -> c >= 0x80))) {
      throw error("the text is not UTF-8; save it as UTF-8 text");
    }
    return text;
  }

  /** Reads the next word, which must be on this line. */
  public String nextWordOnLine(String what) throws IOException {
    requireOnLine(what);
    return nextWord(what);
  }

  /** Reads from the next word to the end of its line, keeping the first 4,096 characters. */
  public String nextLine(String what) throws IOException {
    requireMore(what);
    word.setLength(0);
    for (; !atLineEnd(); position++) {
      if (word.length() < LONGEST_TEXT) {
        word.append(buffer[position]);
      }
    }
    return word.toString().strip();
  }

  /** Refuses anything but spaces on the rest of the line. */
  public void endLine(String after) throws IOException {
    if (hasNextOnLine()) {
      throw error("unexpected " + InputException.quote(nextLine(after)) + " after " + after);
    }
  }

  /** Refuses anything but spaces and blank lines in the rest of the file. */
  public void endFile(String after) throws IOException {
    if (hasNext()) {
      endLine(after);
    }
  }

  /** Returns the value of a part of the last line, which must not be negative. */
  public int number(String what, CharSequence text) {
    int value = WholeNumbers.parse(text);
    if (value < 0) {
      throw error(what + " " + WholeNumbers.fault(text.toString()));
    }
    return value;
  }

  /** Returns a number of tasks, or other {@code things}, just read, if it is within the limit. */
  public int count(int count, String things) {
    if (count > Model.MAX_TASKS) {
      throw error(count + " " + things + " are past the limit of 10,000,000; split the problem");
    }
    return count;
  }

  /** Returns an error on the line of the last word read. */
  public InputException error(String cause) {
    return new InputException(name, lineOfWord, cause);
  }

  private CharSequence scan(String what) throws IOException {
    requireMore(what);
    word.setLength(0);
    while (peek() != END && !Headings.isSpace(buffer[position])) {
      if (word.length() == LONGEST_TEXT) {
        throw error(what + " " + InputException.quote(word.toString()) + " is too long");
      }
      word.append(buffer[position++]);
    }
    return word;
  }

  private void requireOnLine(String what) throws IOException {
    if (!hasNextOnLine() && peek() != END) {
      throw error("the line ends before the " + what);
    }
  }

  private void requireMore(String what) throws IOException {
    if (!hasNext()) {
      throw error("the file ends before the " + what + "; it may be cut off");
    }
    lineOfWord = line;
  }

  private boolean atLineEnd() throws IOException {
    int next = peek();
    return next == END || next == '\n' || next == '\r';
  }

  private int peek() throws IOException {
    if (position == filled) {
      position = 0;
      filled = Math.max(0, reader.read(buffer));
    }
    return position == filled ? END : buffer[position];
  }
}
