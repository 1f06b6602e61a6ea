package dev.vicinity.engine.internal;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Opens an engine's {@link Learning} to the project's own modules. An engine is an {@code Object}
 * here, since the API depends on this package and not the reverse.
 */
public final class Engines {
  private static volatile @Nullable Function<Object, Optional<Learning>> opener;

  private Engines() {}

  /** Called as an engine with explanations is made. */
  public static void openWith(Function<Object, Optional<Learning>> access) {
    opener = access;
  }

  /** The learning part of an engine, if it has explanations. */
  public static Optional<Learning> learningOf(Object engine) {
    Function<Object, Optional<Learning>> access = opener;
    return access == null ? Optional.empty() : access.apply(engine);
  }

  /** The same of an engine that must have them. */
  public static Learning learning(Object engine) {
    return learningOf(engine).orElseThrow();
  }
}
