package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stable sort of longs by their high halves, in shards. Each shard sends its stretch of the input
 * through an {@link Exchange}, and then sorts one range of keys. It allocates only to grow.
 */
public final class ShardedSort {
  /** Makes the input. */
  public interface Source {
    /** Adds the values of some entries. It may leave entries out. */
    void fill(int from, int to, Exchange.Outbox outbox);
  }

  /** Takes the output. */
  public interface Sink {
    /** One shard's values, which it may overwrite, and where they start in the whole order. */
    void take(int shard, long[] values, int count, int position);
  }

  private static final class Scratch {
    final LongArrayList values = new LongArrayList();
    final KeySort sorter = new KeySort();
  }

  private final Exchange exchange = new Exchange(1);
  private final Team.Step filling = this::fill;
  private final Team.Step grouping = (shard, worker) -> exchange.group(shard);
  private final Team.Step sorting = this::sort;
  private final Exchange.Reader reader = this::read;
  private @Nullable Scratch[] scratches = new Scratch[0];
  private @Nullable Source source;
  private @Nullable Sink sink;
  private int entries;
  private int shards;

  /** Takes the input, and returns the number of its values. */
  public int read(Team team, int count, Source input) {
    source = input;
    entries = count;
    shards = team.shards(count);
    exchange.open(shards);
    team.run(shards, count, filling);
    return exchange.size();
  }

  /** Sorts what was read, and returns the number of shards that gave it to the sink. */
  public int write(Team team, Sink output) {
    sink = output;
    if (scratches.length < team.workers()) {
      scratches = Arrays.copyOf(scratches, team.workers());
    }
    exchange.divide(shards);
    team.run(shards, entries, grouping);
    team.run(shards, entries, sorting);
    return shards;
  }

  private void fill(int shard, int worker) {
    int from = Team.start(entries, shards, shard);
    int to = Team.start(entries, shards, shard + 1);
    exchange.outbox(shard).reserve(to - from);
    Objects.requireNonNull(source).fill(from, to, exchange.outbox(shard));
  }

  private void sort(int shard, int worker) {
    Scratch scratch = scratch(worker);
    LongArrayList values = scratch.values;
    values.clear();
    int position = exchange.read(shard, worker, reader);
    scratch.sorter.order(values.elements(), 0, values.size());
    Objects.requireNonNull(sink).take(shard, values.elements(), values.size(), position);
  }

  private void read(long[] records, int from, int to, int worker) {
    LongArrayList values = scratch(worker).values;
    values.addElements(values.size(), records, from, to - from);
  }

  private Scratch scratch(int worker) {
    Scratch scratch = scratches[worker];
    if (scratch == null) {
      scratch = new Scratch();
      scratches[worker] = scratch;
    }
    return scratch;
  }
}
