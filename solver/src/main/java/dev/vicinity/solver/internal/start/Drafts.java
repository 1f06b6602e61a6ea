package dev.vicinity.solver.internal.start;

import dev.vicinity.solver.Draft;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets the project's own front ends see inside a draft, which the public API does not offer. */
public final class Drafts {
  private static volatile @Nullable Function<Draft, Hint> opener;

  private Drafts() {}

  /** Called as {@link Draft} is initialised, and so before there is a draft to open. */
  public static void openWith(Function<Draft, Hint> access) {
    opener = access;
  }

  /** The draft's values, with its model as that stands now. */
  public static Hint open(Draft draft) {
    return Objects.requireNonNull(opener).apply(draft);
  }
}
