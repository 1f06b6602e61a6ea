package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.table.Lags;
import dev.vicinity.formats.internal.table.Precedences;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Sheet;
import dev.vicinity.formats.internal.text.TextColumn;
import dev.vicinity.formats.internal.text.Unit;
import dev.vicinity.solver.Model;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Resolves a task table's predecessors into precedences and lags. */
final class PredecessorColumn {
  private final Sheet sheet;
  private final int column;
  private final LongList lines;
  private final int[] durations;
  private final Precedences.Builder precedences = new Precedences.Builder();
  private final IntList from = new IntArrayList();
  private final IntList to = new IntArrayList();
  private final IntList lags = new IntArrayList();
  private int row;

  /** It is built for the first predecessor that is no exact id. */
  private @Nullable LinkLists looseLists;

  private String firstLoose = "";
  private int looseCount;

  PredecessorColumn(Sheet sheet, int column, LongList lines, int[] durations) {
    this.sheet = sheet;
    this.column = column;
    this.lines = lines;
    this.durations = durations;
  }

  void read(TextColumn cells, TaskIds ids, @Nullable Unit unit) {
    LinkLists lists = new LinkLists(ids, !sheet.isCommaSeparated(), unit, this::error);
    for (row = 0; row < durations.length; row++) {
      String cell = cells.get(row);
      if (cell.indexOf(';') >= 0 && ids.has(cell)) {
        throw error(quote(cell) + " could be one id or a list; take ';' out of the id");
      }
      for (String part : cell.split(";", -1)) {
        if (!part.isBlank()) {
          String text = part.strip();
          int exact = ids.row(text);
          if (exact == TaskIds.UNKNOWN) {
            List<Link> links = lists.read(text);
            (links.isEmpty() ? readLoosely(text, ids, unit) : links)
                .forEach(link -> add(link, text));
          } else {
            precedences.add(exact, row);
          }
        }
      }
    }
  }

  /** Says which predecessors were not written exactly as their ids, if any. */
  Optional<String> note() {
    String others = looseCount > 1 ? "; in all, " + looseCount + " entries differ so" : "";
    return looseCount == 0 ? Optional.empty() : Optional.of(firstLoose + others);
  }

  private List<Link> readLoosely(String text, TaskIds ids, @Nullable Unit unit) {
    if (looseLists == null) {
      looseLists = new LinkLists(ids.loosely(), !sheet.isCommaSeparated(), unit, this::error);
    }
    List<Link> links = looseLists.read(text);
    if (links.isEmpty()) {
      throw looseLists.unknown(text);
    }
    if (looseCount++ == 0) {
      List<String> named = links.stream().map(link -> ids.all().get(link.row())).toList();
      firstLoose =
          quote(text)
              + " on line "
              + lines.getLong(row)
              + " is taken to name "
              + quote(
                  named.stream().filter(id -> !text.contains(id)).findFirst().orElse(named.get(0)))
              + ", which differs only in letter case or a no-break space";
    }
    return links;
  }

  Precedences precedences() {
    return precedences.build(durations.length);
  }

  Lags lags() {
    return lags.isEmpty()
        ? Lags.NONE
        : new Lags(from.toIntArray(), to.toIntArray(), lags.toIntArray());
  }

  private void add(Link link, String text) {
    if (link.isPlain()) {
      precedences.add(link.row(), row);
      return;
    }
    long lag = link.betweenStarts(durations, row);
    if (Math.abs(lag) > Model.MAX_VALUE) {
      throw error(
          quote(text)
              + " with the durations is past the limit of 2,147,483,646; use a coarser unit");
    }
    from.add(link.row());
    to.add(row);
    lags.add((int) lag);
  }

  private InputException error(String cause) {
    return sheet.error(lines.getLong(row), column, cause);
  }
}
