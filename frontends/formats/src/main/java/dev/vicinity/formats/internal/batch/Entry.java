package dev.vicinity.formats.internal.batch;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * What an answer file says of itself, from which a batch resumes.
 *
 * @param location the way from the folder of answers to the input
 * @param sha256 the input's digest, or nothing if it could not be read
 * @param options those that bear on the answer and are not at their defaults
 * @param seed the seed that found the answer
 * @param complete false if the batch was interrupted during this instance
 */
public record Entry(
    Row row, String location, String sha256, List<String> options, long seed, boolean complete)
    implements Serializable {
  /** Puts first a proof, then the lower objective, the higher bound and the lower seed. */
  public static final Comparator<Entry> BEST_FIRST =
      Comparator.comparingInt(Entry::rank)
          .thenComparingLong(entry -> Objects.requireNonNullElse(entry.row.objective(), 0L))
          .thenComparing(
              entry -> Objects.requireNonNullElse(entry.row.bound(), Long.MIN_VALUE),
              Comparator.reverseOrder())
          .thenComparingLong(Entry::seed);

  /** Returns whether this is a finished answer to an input with some digest, under some options. */
  public boolean answers(String digest, List<String> wanted) {
    return complete && !digest.isEmpty() && answered().equals(digest) && options.equals(wanted);
  }

  /** Returns the digest of the input that this answers, which for an error is nothing. */
  String answered() {
    return row.isError() ? "" : sha256;
  }

  private int rank() {
    return Row.STATUSES.indexOf(row.status());
  }
}
