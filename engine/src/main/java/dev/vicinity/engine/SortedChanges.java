package dev.vicinity.engine;

import dev.vicinity.graph.internal.Exchange;
import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.graph.internal.ShardedSort;
import dev.vicinity.graph.internal.Team;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.List;

/**
 * Applies changes from an {@link Inbox}. Their arrival is a matter of timing, and would show in the
 * wave, the trail and the reported changes, so they are applied in the order of their variables.
 */
final class SortedChanges implements ShardedSort.Source, ShardedSort.Sink {

  private final Context context;
  private final Engine engine;
  private List<Message> changes = List.of();
  private final KeySort sorter = new KeySort();
  private final ShardedSort sort = new ShardedSort();
  private final Team.Step posting = this::post;

  /** For each change, its variable and its place in the list. */
  private long[] order = new long[0];

  private int shards;

  SortedChanges(Context context, Engine engine) {
    this.engine = engine;
    this.context = context;
  }

  /** Fails the engine if a domain would be emptied. */
  void apply(List<Message> arrived) {
    changes = arrived;
    engine.blameCaller();
    int count = changes.size();
    order = LongArrays.grow(order, count, 0);
    shards =
        context.log == null && context.domains.recorder == null ? context.shards.shards(count) : 1;

    if (shards > 1) {
      sort.read(context.shards, count, this);
      sort.write(context.shards, this);
      context.merge().open(shards);
      context.shards.run(shards, count, posting);
      engine.note(context.merge().apply());
    } else {
      for (int i = 0; i < count; i++) {
        order[i] = Exchange.record(changes.get(i).variable, i);
      }
      sorter.order(order, 0, count);
      for (int i = 0; i < count; i++) {
        Message change = changes.get((int) order[i]);
        apply(change);
      }
    }
  }

  @Override
  public void fill(int from, int to, Exchange.Outbox outbox) {
    for (int i = from; i < to; i++) {
      outbox.add(Exchange.record(changes.get(i).variable, i));
    }
  }

  @Override
  public void take(int shard, long[] values, int count, int position) {
    System.arraycopy(values, 0, order, position, count);
  }

  /** A live root has to record the change, so that it can be retracted. */
  private void apply(Message change) {
    Domains domains = context.domains;
    if (!domains.holds(change.variable)) {
      return;
    }
    if (domains.recorder != null) {
      engine.change(change.variable, change.from, change.to, change.keep);
    } else if (change.keep) {
      engine.note(domains.keep(change.variable, change.from, change.to));
    } else {
      engine.note(domains.remove(change.variable, change.from, change.to));
    }
  }

  private void post(int shard, int worker) {
    Merge merge = context.merge();
    int to = Team.start(changes.size(), shards, shard + 1);
    for (int i = Team.start(changes.size(), shards, shard); i < to; i++) {
      Message change = changes.get((int) order[i]);
      int from = clamp(change.from);
      int last = clamp(change.to);
      if (!change.keep) {
        merge.post(shard, change.variable, from, last);
        continue;
      }
      if (from != Integer.MIN_VALUE) {
        merge.post(shard, change.variable, Integer.MIN_VALUE, from - 1);
      }
      if (last != Integer.MAX_VALUE) {
        merge.post(shard, change.variable, last + 1, Integer.MAX_VALUE);
      }
    }
  }

  /** No domain holds either extreme int, so nothing is lost. */
  private static int clamp(long value) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, value));
  }
}
