package dev.vicinity.formats.internal.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import it.unimi.dsi.fastutil.chars.CharArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.CharBuffer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The trimmed cells of the CSV record last parsed. One instance serves a whole file. */
final class Row extends AbstractBaseCsvCallbackHandler<Row> {
  private static final int MAX_CELLS = 1 << 16;
  private static final int MAX_CHARS = 1 << 27;
  private static final int FOREIGN_RUN = 4;
  private static final int LOOKAHEAD = 1 << 12;
  private static final Pattern LATER_SEPARATOR = Pattern.compile("[\\r\\n][^\\r\\n]*[,;\\t]");
  private static final char NO_BREAK_SPACE = 0xA0;

  private final String file;
  private final IntArrayList offsets = IntArrayList.of(0);
  private char[] chars = new char[256];
  private boolean dittoed;

  Row(String file) {
    this.file = file;
  }

  long line() {
    return getStartingLineNumber();
  }

  int size() {
    return offsets.size() - 1;
  }

  boolean isBlank() {
    return offsets.getInt(size()) == 0;
  }

  String get(int cell) {
    int start = offsets.getInt(cell);
    return new String(chars, start, offsets.getInt(cell + 1) - start);
  }

  List<String> cells() {
    return IntStream.range(0, size()).mapToObj(this::get).toList();
  }

  void copy(int cell, TextColumn column) {
    column.add(chars, offsets.getInt(cell), offsets.getInt(cell + 1));
  }

  /**
   * Whether a cell has four characters outside ASCII in a row, with two different letters among
   * them. Western words almost never do; Cyrillic, Greek or Chinese taken for Windows-1252 does.
   */
  boolean hasForeignRun() {
    for (int cell = 0; cell < size(); cell++) {
      int run = 0;
      char letter = 0;
      boolean varied = false;
      for (int at = offsets.getInt(cell); at < offsets.getInt(cell + 1); at++) {
        char c = chars[at];
        if (c <= NO_BREAK_SPACE) {
          run = 0;
          letter = 0;
          varied = false;
          continue;
        }
        if (Character.isLetter(c)) {
          varied |= letter != 0 && letter != c;
          letter = c;
        }
        if (++run >= FOREIGN_RUN && varied) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether a quoted cell looks like the text between two ditto marks, which CSV takes for a pair
   * of quotes: it opens with the end of a cell, and has a separator on a later line.
   */
  boolean isDittoed() {
    return dittoed;
  }

  private static boolean holdsRows(char[] buffer, int from, int to) {
    return from < to
        && ",;\t\r\n".indexOf(buffer[from]) >= 0
        && LATER_SEPARATOR
            .matcher(CharBuffer.wrap(buffer, from, Math.min(to - from, LOOKAHEAD)))
            .find();
  }

  @Override
  protected void handleBegin(long line) {
    offsets.size(1);
    dittoed = false;
  }

  @Override
  protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
    int from = offset;
    int to = offset + length;
    dittoed |= quoted && holdsRows(buffer, from, to);
    while (from < to && Headings.isSpace(buffer[from])) {
      from++;
    }
    while (from < to && Headings.isSpace(buffer[to - 1])) {
      to--;
    }
    int end = offsets.getInt(size());
    if (index >= MAX_CELLS || to - from > MAX_CHARS - end) {
      throw new InputException(
          file,
          line(),
          "the row is too long to be part of a table: the limit is 65,536 cells"
              + " and 134 million characters");
    }
    chars = CharArrays.grow(chars, end + to - from);
    for (int at = from; at < to; at++) {
      if (buffer[at] == TextFile.UNDECODABLE) {
        throw new InputException(file, line(), "the text is not UTF-8; save it as CSV UTF-8");
      }
      chars[end++] = buffer[at];
    }
    offsets.add(end);
  }

  @Override
  protected Row buildRecord() {
    return this;
  }
}
