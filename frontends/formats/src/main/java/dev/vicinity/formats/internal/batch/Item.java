package dev.vicinity.formats.internal.batch;

import dev.vicinity.formats.internal.write.Content;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;

/**
 * An instance to solve, and where its answer goes.
 *
 * @param location the way from the folder of answers to the input
 * @param answered the digest of the input whose answer is there now, or nothing
 */
public record Item(Place input, long bytes, String location, Place answer, String answered)
    implements Serializable {
  /** A table of a million tasks has about 25 MB, and is solved in a 2 GB heap. */
  private static final long HEAP_PER_BYTE = 100;

  private static final long USUAL_COMPRESSION = 8;
  private static final long LEAST_HEAP = 16 << 20;

  /** Estimates the heap that solving the instance takes. */
  public long heapBytes() {
    boolean packed = input.name().toLowerCase(Locale.ROOT).endsWith(".gz");
    return LEAST_HEAP + HEAP_PER_BYTE * bytes * (packed ? USUAL_COMPRESSION : 1);
  }

  /** Reads what the answer file says now. One that is absent or damaged says nothing. */
  public Optional<Entry> savedEntry(Storage storage) {
    try (InputStream saved = storage.open(answer)) {
      return EntryJson.read(answer.shown(), saved);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Returns this item, knowing that its answer file now holds some entry. */
  public Item replacing(Entry saved) {
    return new Item(input, bytes, location, answer, saved.answered());
  }

  /**
   * Saves an answer file. An answer to the same input is not given up for an error, such as a
   * mistyped option causes, nor for what an interrupted run had found.
   */
  public void save(Storage storage, Entry entry, Content content) {
    boolean lesser = entry.row().isError() || !entry.complete();
    boolean same = entry.sha256().isEmpty() || entry.sha256().equals(answered);
    if (answered.isEmpty() || !lesser || !same) {
      storage.replace(answer, content);
    }
  }
}
