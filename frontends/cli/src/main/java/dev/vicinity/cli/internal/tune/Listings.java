package dev.vicinity.cli.internal.tune;

import dev.vicinity.formats.internal.write.Listing;
import java.util.stream.IntStream;

/** Compares answers. */
final class Listings {
  private Listings() {}

  /** Ends a lap that ran to its end, by whether it gave the expected numbers. */
  static Lap.Ending compare(Listing expected, Listing actual) {
    boolean same =
        expected.size() == actual.size()
            && IntStream.range(0, expected.fields().size())
                .allMatch(field -> agree(expected, actual, field));
    return same ? Lap.Ending.FINISHED : Lap.Ending.OTHER_ANSWER;
  }

  private static boolean agree(Listing one, Listing other, int field) {
    Listing.Field ours = one.fields().get(field);
    Listing.Field theirs = other.fields().get(field);
    return IntStream.range(0, one.size())
        .allMatch(row -> ours.value().applyAsInt(row) == theirs.value().applyAsInt(row));
  }
}
