package dev.vicinity.bench.internal.quality;

import dev.vicinity.bench.internal.contest.Answer;
import dev.vicinity.bench.internal.contest.Source;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * An instance and what is known of its optimum.
 *
 * @param upper the best known objective, which can be beaten
 */
record Known(String name, Source source, OptionalInt lower, OptionalInt upper, boolean infeasible) {
  /** Reads a row of the file {@code bounds}. */
  static Known parse(Path bounds, String line) {
    if (!line.matches("[^,]+(,\\d{0,9}){2}(,.*)?")) {
      throw new IllegalArgumentException(bounds + ": '" + line + "' is not instance,lower,upper");
    }
    String[] cells = line.split(",", -1);
    return new Known(
        cells[0],
        new Source.Stored(bounds.resolveSibling(cells[0])),
        number(cells[1]),
        number(cells[2]),
        cells.length > 3 && cells[3].strip().equals("infeasible"));
  }

  /** Generates an instance to find its energy bound. */
  static Known of(Source.Generated source) {
    OptionalInt bound = OptionalInt.of(EnergyBound.of(source.table()));
    return new Known("seed " + source.seed(), source, bound, OptionalInt.empty(), false);
  }

  /** Adds the checked solution of an answer, if it has one, to what is known. */
  Known with(Answer answer) {
    OptionalInt objective = answer.objective();
    return upper.isEmpty() || isBelow(objective, upper)
        ? new Known(name, source, lower, objective, infeasible)
        : this;
  }

  /** Says how an answer contradicts what is known, if it does. */
  Optional<String> contradiction(Answer answer) {
    if (answer.infeasible() && upper.isPresent()) {
      return Optional.of("called infeasible, but " + upper.getAsInt() + " is known");
    }
    if (infeasible && answer.objective().isPresent()) {
      return Optional.of(answer.objective().getAsInt() + " is found, but it is known infeasible");
    }
    if (isBelow(answer.objective(), lower)) {
      return Optional.of(
          answer.objective().getAsInt() + " is below the lower bound " + lower.getAsInt());
    }
    if (isBelow(upper, answer.bound())) {
      return Optional.of(
          "the bound " + answer.bound().getAsInt() + " is above the known " + upper.getAsInt());
    }
    return Optional.empty();
  }

  private static boolean isBelow(OptionalInt one, OptionalInt other) {
    return one.isPresent() && other.isPresent() && one.getAsInt() < other.getAsInt();
  }

  /** Reads a cell that may be empty. */
  static OptionalInt number(String cell) {
    return cell.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(cell));
  }
}
