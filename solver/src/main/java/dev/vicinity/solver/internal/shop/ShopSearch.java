package dev.vicinity.solver.internal.shop;

import dev.vicinity.solver.internal.improve.Improver;
import dev.vicinity.solver.internal.improve.Workshop;
import java.util.Optional;

/** The place of a method that is not built yet. */
public final class ShopSearch {
  private ShopSearch() {}

  /** No improver. */
  public static Optional<Improver> of(Workshop shop) {
    return Optional.empty();
  }
}
