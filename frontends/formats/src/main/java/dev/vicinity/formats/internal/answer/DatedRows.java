package dev.vicinity.formats.internal.answer;

import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.text.DateOrder;
import dev.vicinity.formats.internal.text.DateText;
import dev.vicinity.formats.internal.text.InputException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns a schedule's dates into times. A spreadsheet may have saved them in its own order of day
 * and month, so rows wait until some date shows which that is.
 */
final class DatedRows implements RowSink {
  private final RowSink rows;
  private final TimeAxis axis;
  private final DateOrder order = new DateOrder();
  private final Queue<Waiting> waiting = new ArrayDeque<>();

  private record Waiting(
      int row,
      String id,
      @Nullable DateText start,
      @Nullable DateText end,
      Function<String, InputException> error) {}

  DatedRows(RowSink rows, TimeAxis axis) {
    this.rows = rows;
    this.axis = axis;
  }

  /** An end may be the only date that shows the order. */
  @Override
  public boolean wantsClaims() {
    return true;
  }

  @Override
  public void objective(String text, Function<String, InputException> error) {
    rows.objective(text, error);
  }

  @Override
  public void add(
      int row, String id, String[] values, String end, Function<String, InputException> error) {
    DateText from = observe(values[0], RowSink.in("start", id, error));
    DateText to = observe(end, RowSink.in("end", id, error));
    waiting.add(new Waiting(row, id, from, rows.wantsClaims() ? to : null, error));
    while (!waiting.isEmpty() && isSettled(waiting.element())) {
      pass(waiting.remove());
    }
  }

  /** Call at the end of the file. Refuses a date that could still be read in two ways. */
  void finish() {
    waiting.forEach(this::pass);
  }

  private @Nullable DateText observe(String cell, Function<String, InputException> error) {
    if (cell.isEmpty()) {
      return null;
    }
    DateText date = DateText.parse(cell, error);
    order.observe(date, error);
    return date;
  }

  private boolean isSettled(Waiting row) {
    return (row.start == null || order.settles(row.start))
        && (row.end == null || order.settles(row.end));
  }

  private void pass(Waiting row) {
    String[] start = {time(row.start, RowSink.in("start", row.id, row.error))};
    rows.add(
        row.row, row.id, start, time(row.end, RowSink.in("end", row.id, row.error)), row.error);
  }

  private String time(@Nullable DateText date, Function<String, InputException> error) {
    return date == null
        ? ""
        : Integer.toString(axis.time(order.resolve(date, error), date.cell(), error));
  }
}
