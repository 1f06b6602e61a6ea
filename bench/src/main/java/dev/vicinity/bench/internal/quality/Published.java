package dev.vicinity.bench.internal.quality;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A file and what is known of its optimum.
 *
 * @param upper the best known objective, which can be beaten
 */
record Published(String name, Path file, OptionalInt lower, OptionalInt upper) {
  /** Reads a row of the file {@code bounds}. */
  static Published parse(Path bounds, String line) {
    if (!line.matches("[^,]+(,\\d{0,9}){2}(,.*)?")) {
      throw new IllegalArgumentException(bounds + ": '" + line + "' is not instance,lower,upper");
    }
    String[] cells = line.split(",", -1);
    return new Published(
        cells[0], bounds.resolveSibling(cells[0]), number(cells[1]), number(cells[2]));
  }

  /** Says how an attempt contradicts the published bounds, if it does. */
  Optional<String> contradiction(Attempt attempt) {
    if (attempt.infeasible() && upper.isPresent()) {
      return Optional.of("called infeasible, but " + upper.getAsInt() + " is known");
    }
    if (isBelow(attempt.objective(), lower)) {
      return Optional.of(
          attempt.objective().getAsInt() + " is below the lower bound " + lower.getAsInt());
    }
    if (isBelow(upper, attempt.bound())) {
      return Optional.of(
          "the bound " + attempt.bound().getAsInt() + " is above the known " + upper.getAsInt());
    }
    return Optional.empty();
  }

  private static boolean isBelow(OptionalInt one, OptionalInt other) {
    return one.isPresent() && other.isPresent() && one.getAsInt() < other.getAsInt();
  }

  private static OptionalInt number(String cell) {
    return cell.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(cell));
  }
}
