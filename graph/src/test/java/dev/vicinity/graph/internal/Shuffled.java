package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;

/** A team of small shards that runs them in a random order, as random workers. */
record Shuffled(int shardSize, Random random) implements Team {
  static Team team(int seed) {
    return seed % 5 == 4 ? ALONE : new Shuffled(1 << seed % 5, new Random(seed));
  }

  @Override
  public int shards(long entries) {
    return (int) Math.max(1, Math.min(128, entries / shardSize));
  }

  @Override
  public int workers() {
    return 3;
  }

  @Override
  public void run(int shards, long entries, Step step) {
    for (int shard : IntArrays.shuffle(IntStream.range(0, shards).toArray(), random)) {
      step.run(shard, random.nextInt(workers()));
    }
  }
}
