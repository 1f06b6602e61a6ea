package dev.vicinity.engine.internal;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Opens an engine's {@link Learning} to the project's own modules. An engine is an {@code Object}
 * here, since the API depends on this package and not the reverse.
 */
public final class Engines {
  private static volatile @Nullable Function<Object, Learning> opener;

  private Engines() {}

  /** Called as an engine with explanations is made. */
  public static void openWith(Function<Object, Learning> access) {
    opener = access;
  }

  /** The learning part of an engine, which must have explanations. */
  public static Learning learning(Object engine) {
    return Objects.requireNonNull(opener, "no engine has explanations").apply(engine);
  }
}
