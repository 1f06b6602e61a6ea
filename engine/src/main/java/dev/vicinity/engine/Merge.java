package dev.vicinity.engine;

import dev.vicinity.graph.internal.Exchange;
import dev.vicinity.graph.internal.Team;

/**
 * Applies many removals at once. Each shard owns a range of the variables, and applies theirs in
 * the order they were posted. Intersection commutes, so the domains are those of one at a time.
 */
final class Merge implements Shards.Task, Exchange.Reader, Team.Step {
  private final Context context;
  private final Exchange exchange = new Exchange(2);
  private boolean inside;

  Merge(Context context) {
    this.context = context;
  }

  void open(int senders) {
    exchange.open(senders);
  }

  /** Asks for a closed range of values to be removed. Different senders may post at once. */
  void post(int sender, int variable, int from, int to) {
    exchange.outbox(sender).add(variable, from, to);
    if (!inside && from != Integer.MIN_VALUE && to != Integer.MAX_VALUE) {
      inside = true;
    }
  }

  /** Returns false if a domain would be emptied. Only the shard that owns it stops there. */
  boolean apply() {
    if (inside) {
      context.domains.makeRoomForHoles();
    }
    Shards shards = context.shards;
    int size = exchange.size();
    int owners = shards.shards(size);
    exchange.divide(owners);
    shards.run(exchange.senders(), size, this);
    shards.share(owners, size, this);
    return shards.outcome() == Outcome.CONSISTENT;
  }

  @Override
  public void run(int sender, int worker) {
    exchange.group(sender);
  }

  @Override
  public void run(int owner, int next, Worker worker) {
    exchange.read(owner, worker.number, this);
  }

  @Override
  public void read(long[] records, int from, int to, int worker) {
    Shard shard = context.shards.worker(worker).shard;
    for (int i = from; i < to && shard.outcome == Outcome.CONSISTENT; i += 2) {
      int low = (int) records[i];
      if (!context.domains.cut(Exchange.key(records[i]), low, records[i + 1], shard)) {
        shard.outcome = Outcome.FAILED;
      }
    }
  }
}
