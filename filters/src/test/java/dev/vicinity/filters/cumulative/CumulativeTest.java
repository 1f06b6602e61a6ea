package dev.vicinity.filters.cumulative;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Domains;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.Instance;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CumulativeTest {
  private static final int COUNT = Integer.getInteger("vicinity.instances", 40);

  /** Where the times lie, and the units of time and height. */
  enum Range {
    AROUND_ZERO(-3, 1, 1),
    LOWEST(-Domains.LIMIT, 1, 1),
    HIGHEST(Domains.LIMIT - 7, 1, 1),
    BILLIONS(-Domains.LIMIT, Domains.LIMIT / 4, Domains.LIMIT / 4);

    private final int origin;
    private final int timeUnit;
    private final int heightUnit;

    Range(int origin, int timeUnit, int heightUnit) {
      this.origin = origin;
      this.timeUnit = timeUnit;
      this.heightUnit = heightUnit;
    }

    RandomSchedule schedule(RandomGenerator random) {
      return new RandomSchedule(random, origin, timeUnit, heightUnit);
    }

    void check(long block, Function<RandomSchedule, Instance> instances) {
      long firstSeed = block * 1_000_000 + ordinal() * 100_000L;
      assertTrue(Harness.check(firstSeed, COUNT, random -> instances.apply(schedule(random))) > 0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void incrementalTimeTablingMatchesBruteForceAndTheStatelessRule(Range range) {
    range.check(
        0,
        schedule ->
            schedule
                .instance(UnaryOperator.identity())
                .withOracle(schedule.builder(Cumulative::stateless)));
  }

  /** The obstacles that together rule out an optional task need not share a subset. */
  @ParameterizedTest
  @EnumSource
  void statelessTimeTablingMatchesBruteForceWithOneFixpointOncePresencesAreKnown(Range range) {
    range.check(
        1,
        schedule -> {
          Instance instance = schedule.instance(Cumulative::stateless);
          return schedule.hasUndecidedPresence() ? instance : instance.withOneFixpoint();
        });
  }

  /** A shrinking window reorders the prefixes that the energy rule looks at. */
  @ParameterizedTest
  @EnumSource
  void energyReasoningMatchesBruteForce(Range range) {
    range.check(2, schedule -> schedule.instance(Cumulative::withEnergy).notMonotone());
  }
}
