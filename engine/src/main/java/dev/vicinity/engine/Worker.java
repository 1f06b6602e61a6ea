package dev.vicinity.engine;

import dev.vicinity.graph.internal.Marks;
import dev.vicinity.graph.internal.Team;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The scratch space of one worker. Only the job that is running as that worker touches it. */
final class Worker {
  final Subset subset = new Subset();
  final Delta delta;

  /**
   * In an engine with explanations, the subsets of this wave that mattered, each after its size.
   */
  final IntArrayList kept = new IntArrayList(0);

  final int number;

  /** Where its changes go: the shard that it is running, or else the engine's own. */
  Shard shard;

  /** Who may share a step that it starts. Only the engine's thread has others, between steps. */
  Team team;

  /** The group of its last job, which is likely to hold the next too. */
  int group;

  /** How many candidates it has read and left out of a subset, since this was last zeroed. */
  long passedOver;

  private final Marks seen = new Marks();

  Worker(int number, Domains domains, Shard shard, Team team) {
    this.number = number;
    this.shard = shard;
    this.team = team;
    delta = new Delta(domains);
  }

  /** Whether a step over so many entries should be cut into shards. */
  boolean shares(long entries) {
    return team.shards(entries) > 1;
  }

  /** Drops the repeats from a list of items that are all below the size. */
  void distinct(IntArrayList items, int size) {
    seen.clear(size);
    int[] elements = items.elements();
    int kept = 0;
    for (int i = 0; i < items.size(); i++) {
      if (seen.add(elements[i])) {
        elements[kept++] = elements[i];
      }
    }
    items.size(kept);
  }
}
