package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.table.Synonyms;
import dev.vicinity.formats.internal.text.DateText;
import dev.vicinity.formats.internal.text.Headings;
import dev.vicinity.formats.internal.text.Sheet;
import dev.vicinity.formats.internal.text.Spelling;
import dev.vicinity.formats.internal.text.TextColumn;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.Unit;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells which column of a task table is which, from the names that people give them. */
final class TaskHeader {
  static final List<String> REQUIRED = List.of("id", "duration");
  static final String GIVE_UNIT =
      "give --unit days, hours, minutes or seconds to say what the durations count";

  private final Sheet sheet;
  private final long headerLine;
  private final @Nullable Unit unit;
  private final List<String> notes;
  private final Map<Unit, String> unitHeadings = new EnumMap<>(Unit.class);

  /** Takes a sheet that is still at its header, and the list to add notes to. */
  TaskHeader(Sheet sheet, @Nullable Unit unit, List<String> notes) {
    this.sheet = sheet;
    this.unit = unit;
    this.notes = notes;
    headerLine = sheet.line();
  }

  /** Reads as far as the header. One with the exact names wins over one with usual names. */
  static Sheet find(TextFile file) throws IOException {
    boolean exact = Sheet.hasHeader(file, REQUIRED, Headings::match);
    return new Sheet(file, REQUIRED, exact ? Headings::match : Synonyms::matchWithUnit);
  }

  /** Finds a required column by its own name, or else by a usual one. */
  int required(String name) {
    int exact = sheet.column(name);
    return exact == Sheet.ABSENT
        ? only(name, synonyms(name, IntStream.range(0, sheet.headings().size())))
        : exact;
  }

  int duration() {
    int column = durationColumn();
    requireOneUnit(column, "duration");
    return column;
  }

  /** A heading with a unit comes last. */
  private int durationColumn() {
    int plain = required("duration");
    if (plain != Sheet.ABSENT) {
      return plain;
    }
    List<String> headings = sheet.headings();
    int[] named =
        IntStream.range(0, headings.size())
            .filter(i -> Synonyms.matchWithUnit(headings.get(i), "duration"))
            .toArray();
    int[] plainer =
        Arrays.stream(named)
            .filter(i -> !isInUnaskedSeconds(headings.get(i), "duration"))
            .toArray();
    return only("duration", plainer.length > 0 ? plainer : named);
  }

  /**
   * An "s" may be a plural, as in {@code deadline(s)}, and stored tables have such columns unused.
   * So seconds count only where the option or the durations' heading names them.
   */
  private boolean isInUnaskedSeconds(String heading, String name) {
    return unit != Unit.SECONDS
        && !unitHeadings.containsKey(Unit.SECONDS)
        && Synonyms.unit(heading, name).equals(Optional.of(Unit.SECONDS));
  }

  /** Times are never converted, so the units that headings name must all be the same. */
  private void requireOneUnit(int column, String name) {
    String heading = sheet.headings().get(column);
    Unit named = Synonyms.unit(heading, name).orElse(null);
    if (named == null) {
      return;
    }
    if (unit != null && unit != named) {
      throw sheet.error(headerLine, "column " + named.mismatch(heading, unit));
    }
    unitHeadings.put(named, quote(heading) + " is in " + named.label());
    if (unitHeadings.size() > 1) {
      throw sheet.error(
          headerLine,
          String.join(", but ", unitHeadings.values()) + "; write all times in one unit");
    }
  }

  private int[] synonyms(String name, IntStream columns) {
    return columns.filter(column -> Synonyms.match(sheet.headings().get(column), name)).toArray();
  }

  private int only(String name, int[] columns) {
    if (columns.length > 1) {
      throw sheet.error(
          headerLine,
          "both "
              + quote(sheet.headings().get(columns[0]))
              + " and "
              + quote(sheet.headings().get(columns[1]))
              + " could be the column "
              + quote(name)
              + "; give that name to the right one");
    }
    return columns.length == 0 ? Sheet.ABSENT : columns[0];
  }

  /**
   * Takes the spare column that has a usual name for an optional one. Under a header with the exact
   * names, one in which no cell {@code fits} is the user's own remarks, and stays spare.
   */
  int claim(String name, IntList spare, List<TextColumn> texts, Predicate<String> fits) {
    boolean exact = REQUIRED.stream().allMatch(each -> sheet.column(each) != Sheet.ABSENT);
    IntList meant = new IntArrayList();
    for (int column : spare) {
      TextColumn text = texts.get(column);
      if (!Synonyms.matchWithUnit(text.name(), name)) {
        continue;
      }
      boolean seconds = isInUnaskedSeconds(text.name(), name);
      if (!seconds && (!exact || text.anyCell(fits))) {
        meant.add(column);
      } else if (!text.isBlank()) {
        String why =
            seconds ? "it may count seconds; if so, give --unit seconds" : misfit(text, name);
        notes.add(
            "column " + quote(text.name()) + " is not read as " + quote(name) + ", since " + why);
      }
    }
    int column = only(name, meant.toIntArray());
    if (column == Sheet.ABSENT) {
      spare.intStream().mapToObj(texts::get).forEach(text -> noteIfMisspelt(text, name));
    } else {
      requireOneUnit(column, name);
      spare.rem(column);
      notes.add("column " + quote(texts.get(column).name()) + " is read as " + quote(name));
    }
    return column;
  }

  private static String misfit(TextColumn text, String name) {
    return !name.equals("predecessors") && text.anyCell(DateText::resembles)
        ? "it holds dates; " + GIVE_UNIT
        : "no cell in it fits; name it so to see why";
  }

  /** A misspelt heading drops every constraint under it. */
  private void noteIfMisspelt(TextColumn text, String name) {
    String hint = Spelling.suggestion(text.name(), List.of(name));
    if (!hint.isEmpty() && !text.isBlank() && !Synonyms.matchWithUnit(text.name(), name)) {
      notes.add("column " + quote(text.name()) + " is ignored" + hint);
    }
  }
}
