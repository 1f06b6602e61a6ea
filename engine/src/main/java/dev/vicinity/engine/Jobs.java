package dev.vicinity.engine;

import java.util.Arrays;

/** The numbered jobs of one wave, in groups. A group is a rule and a source of its subsets. */
final class Jobs {
  private PostedRule[] rules = new PostedRule[4];
  private SubsetSource[] sources = new SubsetSource[4];

  /** Each group's first job, and then the number of jobs. */
  private int[] firsts = new int[5];

  private int groups;

  /** About how many items the jobs hold together. */
  long load;

  void clear() {
    groups = 0;
    load = 0;
  }

  void add(PostedRule posted, SubsetSource source) {
    int count = source.jobs();
    if (count == 0) {
      return;
    }
    if (groups == rules.length) {
      rules = Arrays.copyOf(rules, 2 * groups);
      sources = Arrays.copyOf(sources, 2 * groups);
      firsts = Arrays.copyOf(firsts, 2 * groups + 1);
    }
    // Storing a reference costs the collector's barrier, and most waves repeat the last one's.
    if (sources[groups] != source) {
      rules[groups] = posted;
      sources[groups] = source;
    }
    firsts[groups + 1] = Math.addExact(firsts[groups], count);
    groups++;
  }

  int count() {
    return firsts[groups];
  }

  int groups() {
    return groups;
  }

  /** The group of a job, which is found at once if it is the one guessed. */
  int groupOf(int job, int guess) {
    if (guess < groups && firsts[guess] <= job && job < firsts[guess + 1]) {
      return guess;
    }
    int found = Arrays.binarySearch(firsts, 0, groups, job);
    return found >= 0 ? found : -found - 2;
  }

  int first(int group) {
    return firsts[group];
  }

  PostedRule rule(int group) {
    return rules[group];
  }

  SubsetSource source(int group) {
    return sources[group];
  }
}
