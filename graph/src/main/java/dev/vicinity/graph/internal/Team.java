package dev.vicinity.graph.internal;

/**
 * Runs a step in shards, perhaps on several threads. How many shards a step has depends on its size
 * alone, so that its result does not depend on the threads.
 */
public interface Team {
  /** The calling thread, with one shard for every step. */
  Team ALONE =
      new Team() {
        @Override
        public int shards(long entries) {
          return 1;
        }

        @Override
        public int workers() {
          return 1;
        }

        @Override
        public void run(int shards, long entries, Step step) {
          for (int shard = 0; shard < shards; shard++) {
            step.run(shard, 0);
          }
        }
      };

  /** One shard's part of a step. */
  interface Step {
    /** No two shards run as the same worker at once, so that number may pick scratch space. */
    void run(int shard, int worker);
  }

  /** The number of shards for a step over so many entries: at least one. */
  int shards(long entries);

  /** The workers' numbers are below this. */
  int workers();

  /** Returns once every shard is done, and all that they wrote can be read. */
  void run(int shards, long entries, Step step);

  /** Where a shard starts, if entries are cut into equal stretches. */
  static int start(int entries, int shards, int shard) {
    return (int) ((long) entries * shard / shards);
  }
}
