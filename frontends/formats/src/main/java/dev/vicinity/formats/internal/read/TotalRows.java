package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.text.Sheet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds a spreadsheet's rows of sums, which would otherwise be scheduled as long tasks. */
final class TotalRows {
  private static final Pattern SURE = Pattern.compile("(?i)totals?|grand total|sum");
  private static final Pattern LIKELY =
      Pattern.compile("(?i)\\b((sub)?total[se]?|totaal|sum|(zwischen)?summe|gesamt(summe)?)\\b");

  private TotalRows() {}

  /** Refuses a last row of totals, and returns a note on the first row that may be another sum. */
  static Optional<String> check(Sheet sheet, List<String> ids, IntList durations, LongList lines) {
    long all = durations.intStream().asLongStream().sum();
    int last = ids.size() - 1;
    if (all == 2L * durations.getInt(last) && SURE.matcher(ids.get(last)).matches()) {
      throw sheet.error(
          lines.getLong(last), "this looks like a row of totals; remove it, or change its id");
    }
    long above = 0;
    for (int row = 0; row <= last; row++) {
      long duration = durations.getInt(row);
      boolean sums = duration > 0 && (duration == above || 2 * duration == all);
      if (sums && LIKELY.matcher(ids.get(row)).find()) {
        return Optional.of(
            quote(ids.get(row))
                + " on line "
                + lines.getLong(row)
                + " is scheduled as a task, but looks like a row of totals; if so, remove all such");
      }
      above += duration;
    }
    return Optional.empty();
  }
}
