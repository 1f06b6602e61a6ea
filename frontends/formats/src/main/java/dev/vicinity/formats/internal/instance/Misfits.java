package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.write.Reason;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds the rows that are larger than the room there is. */
final class Misfits {
  private Misfits() {}

  /** Names them all, with a message that describes the first. */
  static Optional<Reason> among(
      int[] sizes, int room, IntFunction<String> id, IntFunction<String> description) {
    int[] rows = IntStream.range(0, sizes.length).filter(row -> sizes[row] > room).toArray();
    if (rows.length == 0) {
      return Optional.empty();
    }
    List<String> ids = Arrays.stream(rows).mapToObj(id).toList();
    String others = rows.length == 1 ? "" : "; in all, " + rows.length + " do not fit";
    return Optional.of(new Reason(ids, description.apply(rows[0]) + others));
  }
}
