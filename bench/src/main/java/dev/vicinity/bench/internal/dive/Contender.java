package dev.vicinity.bench.internal.dive;

import dev.vicinity.bench.internal.fork.ChildJvm;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A solver as a child JVM starts it. It is named rather than held, so that it may live on another
 * class path.
 *
 * @param mainClass a class whose {@code main} serves the comparison, as {@link DiveServer} does
 * @param settings words, without spaces, from which that class sets the solver up
 * @param host makes the JVM that it needs from the one that all are offered
 */
public record Contender(
    String name, String mainClass, List<String> settings, UnaryOperator<ChildJvm> host) {
  /** A contender on this JVM's class path. */
  public Contender(String name, String mainClass, List<String> settings) {
    this(name, mainClass, settings, UnaryOperator.identity());
  }

  /** Returns the same contender under another name. */
  public Contender named(String other) {
    return new Contender(other, mainClass, settings, host);
  }
}
