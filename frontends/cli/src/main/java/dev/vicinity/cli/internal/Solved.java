package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.batch.Entry;
import dev.vicinity.formats.internal.batch.Item;
import dev.vicinity.formats.internal.batch.Row;
import dev.vicinity.formats.internal.batch.Storage;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Content;
import java.io.Serializable;

/**
 * An instance's outcome, and its answer file.
 *
 * @param trace the stack trace of an internal error, or nothing
 */
public record Solved(Entry entry, Content file, String trace) {
  /** All that the driver needs to hear of an instance. */
  public record Receipt(Row row, String trace) implements Serializable {}

  /** Saves the file. A failure to do so makes the row an error. */
  public Receipt save(Storage storage, Item item) {
    Row row = entry.row();
    try {
      item.save(storage, entry, file);
    } catch (InputException e) {
      row =
          row.isError()
              ? row
              : Row.ofError(row.file(), row.seconds(), String.valueOf(e.getMessage()));
    }
    return new Receipt(row, trace);
  }
}
