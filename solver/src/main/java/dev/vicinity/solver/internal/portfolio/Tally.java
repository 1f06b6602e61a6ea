package dev.vicinity.solver.internal.portfolio;

import dev.vicinity.engine.Statistics;

/** Counters of search and propagation. The public statistics say what each means. */
public record Tally(
    long nodes,
    long failures,
    long localFilterings,
    long globalFilterings,
    long fallbacks,
    long parallelWaves) {
  public static final Tally NOTHING = new Tally(0, 0, 0, 0, 0, 0);

  /** The counters of a search on an engine. */
  public static Tally of(long nodes, long failures, Statistics engine) {
    return new Tally(
        nodes,
        failures,
        engine.localFilterings(),
        engine.globalFilterings(),
        engine.fallbacks(),
        engine.parallelWaves());
  }

  /** What was counted since an earlier tally. */
  Tally since(Tally earlier) {
    return new Tally(
        nodes - earlier.nodes,
        failures - earlier.failures,
        localFilterings - earlier.localFilterings,
        globalFilterings - earlier.globalFilterings,
        fallbacks - earlier.fallbacks,
        parallelWaves - earlier.parallelWaves);
  }

  /** The sum of two tallies. */
  public Tally plus(Tally other) {
    return new Tally(
        nodes + other.nodes,
        failures + other.failures,
        localFilterings + other.localFilterings,
        globalFilterings + other.globalFilterings,
        fallbacks + other.fallbacks,
        parallelWaves + other.parallelWaves);
  }
}
