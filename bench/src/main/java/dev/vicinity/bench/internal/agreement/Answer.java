package dev.vicinity.bench.internal.agreement;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a solver said of a scenario, once its solution has been checked.
 *
 * @param bound no solution costs less: {@link #REFUTED} if there is none at all
 * @param fault what is wrong with the answer by itself, or nothing
 */
record Answer(OptionalLong cost, long bound, String fault, double seconds) {
  static final long REFUTED = Long.MAX_VALUE;
  static final long NO_BOUND = Long.MIN_VALUE;

  static Answer without(long bound, double seconds) {
    return new Answer(OptionalLong.empty(), bound, "", seconds);
  }

  static Answer faulty(String fault, double seconds) {
    return new Answer(OptionalLong.empty(), NO_BOUND, fault, seconds);
  }

  /** A solution counts for its own cost, which may not be more than the solver claims. */
  static Answer of(Scenario scenario, int[] values, long claimed, long bound, double seconds) {
    Optional<Object> broken = scenario.broken(values);
    if (broken.isPresent()) {
      return faulty("its solution breaks " + broken.get(), seconds);
    }
    long cost = scenario.objective(values);
    return cost > claimed || cost < bound
        ? faulty(
            "a solution of " + cost + " is called " + claimed + ", with bound " + bound, seconds)
        : new Answer(OptionalLong.of(cost), bound, "", seconds);
  }

  boolean isProved() {
    return bound == cost.orElse(REFUTED);
  }

  /** Whether this rules out the other's solution. */
  boolean denies(Answer other) {
    return other.cost.isPresent() && other.cost.getAsLong() < bound;
  }

  @Override
  public String toString() {
    if (!fault.isEmpty()) {
      return "is wrong: " + fault;
    }
    if (cost.isEmpty()) {
      return bound == REFUTED ? "refutes it" : "has no answer";
    }
    return (isProved() ? "proves " : "finds ")
        + cost.getAsLong()
        + (isProved() ? "" : " over a bound of " + bound);
  }
}
