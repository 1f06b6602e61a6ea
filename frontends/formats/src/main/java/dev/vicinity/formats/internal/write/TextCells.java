package dev.vicinity.formats.internal.write;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps a spreadsheet from taking text for a formula, by an apostrophe in front of it. */
public final class TextCells {
  private static final String MARK = "'";
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern NUMBER = Pattern.compile("[-+]([\\d.,]+([eE][-+]?\\d+)?%?)?");

  private static final Pattern NUMBER_OR_DATE = Pattern.compile("\\d[-\\d.,:/eE]*");

  private final Listing listing;
  private @Nullable Set<String> markedIds;

  TextCells(Listing listing) {
    this.listing = listing;
  }

  /** Returns the id that a cell stands for, given that the cell is not itself an id. */
  public static String unmarked(String cell) {
    int marks = 0;
    while (cell.startsWith(MARK, marks)) {
      marks++;
    }
    String rest = cell.substring(marks);
    return isFormula(rest) ? rest : cell;
  }

  /** Returns the cell for a name or a message, which must stay text even if it is like 007. */
  public static String marked(String text) {
    return isFormula(text) || NUMBER_OR_DATE.matcher(text).matches() ? MARK + text : text;
  }

  /** Returns the cell for text that is never read back. A signed number stays a number. */
  static String carried(String text) {
    return isFormula(text) && !NUMBER.matcher(text).matches() ? MARK + text : text;
  }

  /** A marked id never equals another id, so files with and without marks read alike. */
  String id(int row) {
    String cell = listing.id().apply(row);
    if (!isFormula(cell)) {
      return cell;
    }
    if (markedIds == null) {
      markedIds =
          IntStream.range(0, listing.size())
              .mapToObj(listing.id())
              .filter(id -> id.startsWith(MARK))
              .collect(Collectors.toSet());
    }
    StringBuilder marked = new StringBuilder(MARK).append(cell);
    while (markedIds.contains(marked.toString())) {
      marked.insert(0, MARK);
    }
    return marked.toString();
  }

  private static boolean isFormula(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
  }
}
