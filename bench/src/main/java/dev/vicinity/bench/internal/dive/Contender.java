package dev.vicinity.bench.internal.dive;

import java.util.List;

/**
 * A diver as a child JVM starts it. It is named rather than held, so that it may live on another
 * class path.
 *
 * @param mainClass a class whose {@code main} hands a diver to {@link Laps#serve}
 * @param settings that method's first arguments
 */
public record Contender(String name, String mainClass, List<String> settings) {}
