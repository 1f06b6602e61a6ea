package dev.vicinity.formats.internal.batch;

import dev.vicinity.formats.internal.write.Content;
import java.io.Serializable;
import java.util.Locale;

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
