package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Value sets with holes, as disjoint runs on one axis. Indexing the runs instead of their hulls
 * keeps interleaved sets such as {i, n + i} apart.
 */
public final class Pieces {
  /** Reads the sets. Several threads may ask at once. */
  public interface Runs {
    /** Appends the spans of an item's runs. */
    void append(int item, LongArrayList spans);
  }

  private final int[] owners;
  private final long[] spans;
  private final int[] firsts;

  /** Takes the runs of so many items. */
  public Pieces(int items, Runs runs, Team team) {
    int shards = team.shards(items);
    int[] starts = new int[items + 1];
    LongArrayList[] found = new LongArrayList[shards];
    team.run(
        shards,
        items,
        (shard, worker) -> {
          LongArrayList list = new LongArrayList();
          int to = Team.start(items, shards, shard + 1);
          for (int item = Team.start(items, shards, shard); item < to; item++) {
            runs.append(item, list);
            starts[item + 1] = list.size();
          }
          found[shard] = list;
        });
    int[] bases = new int[shards + 1];
    for (int shard = 0; shard < shards; shard++) {
      bases[shard + 1] = Math.addExact(bases[shard], found[shard].size());
    }
    firsts = starts;
    owners = new int[bases[shards]];
    spans = new long[bases[shards]];
    team.run(
        shards,
        items,
        (shard, worker) ->
            place(
                Team.start(items, shards, shard),
                Team.start(items, shards, shard + 1),
                found[shard],
                bases[shard]));
  }

  int size() {
    return owners.length;
  }

  int owner(int piece) {
    return owners[piece];
  }

  long span(int piece) {
    return spans[piece];
  }

  /** An item's pieces are those from its first up to the next item's first. */
  int first(int item) {
    return firsts[item];
  }

  private void place(int from, int to, LongArrayList found, int base) {
    found.getElements(0, spans, base, found.size());
    for (int item = from, piece = base; item < to; item++) {
      firsts[item + 1] += base;
      while (piece < firsts[item + 1]) {
        owners[piece++] = item;
      }
    }
  }
}
