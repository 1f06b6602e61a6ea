package dev.vicinity.solver.internal.level;

import dev.vicinity.solver.internal.improve.Improver;
import dev.vicinity.solver.internal.improve.Workshop;
import java.util.Optional;

/** The place of a method that is not built yet. */
public final class Levelling {
  private Levelling() {}

  /** No improver. */
  public static Optional<Improver> of(Workshop shop) {
    return Optional.empty();
  }
}
