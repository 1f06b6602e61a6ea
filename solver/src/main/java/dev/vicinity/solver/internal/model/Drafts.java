package dev.vicinity.solver.internal.model;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets the project's own front ends see inside a draft, which the public API does not offer. A
 * draft is an {@code Object} here, since the API depends on this package and not the reverse.
 */
public final class Drafts {
  private static volatile @Nullable Function<Object, Hint> opener;

  private Drafts() {}

  /** Called as {@code Draft} is initialised, and so before there is a draft to open. */
  public static void openWith(Function<Object, Hint> access) {
    opener = access;
  }

  /** The draft's values, with its model as that stands now. */
  public static Hint open(Object draft) {
    return Objects.requireNonNull(opener).apply(draft);
  }
}
