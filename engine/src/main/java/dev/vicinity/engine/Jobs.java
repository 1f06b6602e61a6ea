package dev.vicinity.engine;

import java.util.Arrays;

/** The numbered jobs of one wave. Each is a rule and one subset of its scope. */
final class Jobs {
  private PostedRule[] rules = new PostedRule[8];
  private SubsetSource[] sources = new SubsetSource[8];
  private long[] keys = new long[8];
  private int count;

  /** About how many items the jobs hold together. */
  long load;

  void add(SubsetSource source, long key) {
    if (count == keys.length) {
      rules = Arrays.copyOf(rules, 2 * count);
      sources = Arrays.copyOf(sources, 2 * count);
      keys = Arrays.copyOf(keys, 2 * count);
    }
    sources[count] = source;
    keys[count++] = key;
  }

  /** Gives the jobs from a number on to a rule. */
  void assign(int from, PostedRule posted) {
    Arrays.fill(rules, from, count, posted);
  }

  /** Drops the jobs from a number on. */
  void truncate(int from) {
    count = from;
  }

  int count() {
    return count;
  }

  PostedRule rule(int job) {
    return rules[job];
  }

  SubsetSource source(int job) {
    return sources[job];
  }

  long key(int job) {
    return keys[job];
  }
}
