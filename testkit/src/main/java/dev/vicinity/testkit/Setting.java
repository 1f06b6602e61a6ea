package dev.vicinity.testkit;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Posting;
import dev.vicinity.engine.ValueGroups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** One configuration of the engine. The seed decides the branching and the twist's details. */
record Setting(Decomposition decomposition, double alpha, boolean indexed, Twist twist, long seed) {
  /** What a user may do besides choosing options. */
  enum Twist {
    NONE,
    GROUPS_OF_WIDTH,
    GROUPS_BY_CUTS,
    GROUPS_AS_SETS,
    SKIP_ALL,
    SKIP_SOME,
    SWITCHING,
    FIXED_BEFORE_POSTING
  }

  /** Every decomposition with α of 0, 2 and n, and once with no arcs; then every twist. */
  static List<Setting> all(int size, RandomGenerator random) {
    List<Setting> settings = new ArrayList<>();
    for (Decomposition decomposition : Decomposition.values()) {
      for (double alpha : new double[] {0, 2, size}) {
        settings.add(new Setting(decomposition, alpha, false, Twist.NONE, random.nextLong()));
      }
      settings.add(new Setting(decomposition, size, true, Twist.NONE, random.nextLong()));
    }
    for (Twist twist : Twist.values()) {
      Decomposition decomposition =
          switch (twist) {
            case GROUPS_OF_WIDTH, GROUPS_BY_CUTS, GROUPS_AS_SETS -> Decomposition.VALUE_GROUPS;
            default -> anyDecomposition(random);
          };
      // Subsets by value can total more than n², so only an infinite α never falls back.
      double alpha = random.nextInt(4) == 0 ? 2 : Double.POSITIVE_INFINITY;
      settings.add(
          new Setting(decomposition, alpha, random.nextBoolean(), twist, random.nextLong()));
    }
    return settings;
  }

  static Decomposition anyDecomposition(RandomGenerator random) {
    Decomposition[] all = Decomposition.values();
    return all[random.nextInt(all.length)];
  }

  /** Half the settings cut even a few changes into shards. */
  EngineOptions applyTo(EngineOptions base) {
    EngineOptions options = base.withDecomposition(decomposition).withAlpha(alpha);
    options = (seed & 1) == 0 ? options.withShardSize(shardSize()) : options;
    return indexed ? options.withArcBudget(0) : options;
  }

  /** Sends every step to a pool, in shards of a few variables. */
  EngineOptions pooled(ForkJoinPool pool) {
    return Search.SERIAL.withPool(pool).withInlineThreshold(0).withShardSize(shardSize());
  }

  private int shardSize() {
    return (seed & 6) == 0 ? 2 : 1;
  }

  /** Whether propagation may stop short of the fixpoint. */
  boolean skips() {
    return twist == Twist.SKIP_ALL || twist == Twist.SKIP_SOME;
  }

  void configure(Posting posting, int[][] domains, RandomGenerator random) {
    long mask = random.nextLong();
    switch (twist) {
      case GROUPS_OF_WIDTH -> posting.groupBy(ValueGroups.ofWidth(random.nextInt(1, 8)));
      case GROUPS_BY_CUTS ->
          posting.groupBy(
              ValueGroups.startingAt(
                  values(domains).filter(value -> random.nextInt(3) == 0).toArray()));
      case GROUPS_AS_SETS -> posting.groupBy(randomSets(domains, random));
      case SKIP_ALL -> posting.when((current, item) -> false);
      case SKIP_SOME -> posting.when((current, item) -> ((mask >> item) & 1) == 0);
      default -> {}
    }
  }

  private static ValueGroups randomSets(int[][] domains, RandomGenerator random) {
    // The last pile stays unlisted.
    IntStream.Builder[] piles = new IntStream.Builder[random.nextInt(2, 6)];
    Arrays.setAll(piles, pile -> IntStream.builder());
    values(domains).forEach(value -> piles[random.nextInt(piles.length)].add(value));
    return ValueGroups.of(
        Arrays.stream(piles, 0, piles.length - 1)
            .map(pile -> pile.build().toArray())
            .toArray(int[][]::new));
  }

  private static IntStream values(int[][] domains) {
    return Arrays.stream(domains).flatMapToInt(Arrays::stream).distinct();
  }

  @Override
  public String toString() {
    return decomposition
        + ", alpha "
        + alpha
        + (indexed ? ", arc budget 0" : "")
        + ((seed & 1) == 0 ? ", shard size " + shardSize() : "")
        + (twist == Twist.NONE ? "" : ", " + twist);
  }
}
