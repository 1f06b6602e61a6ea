package dev.vicinity.engine;

import dev.vicinity.graph.internal.Exchange;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Tells everyone of the changes, a filter's own included: it need not be idempotent. */
final class Announcer implements Shards.Task {
  private final Events events;
  private final Shards shards;
  private final Precedences precedences;
  private final Propagators propagators;
  private final Subscriptions subscriptions;
  private final Agenda agenda;
  private final IntArrayList noticed = new IntArrayList();
  private int settledKinds;

  Announcer(
      Context context,
      Precedences precedences,
      Propagators propagators,
      Subscriptions subscriptions,
      Agenda agenda) {
    events = context.events;
    shards = context.shards;
    this.precedences = precedences;
    this.propagators = propagators;
    this.subscriptions = subscriptions;
    this.agenda = agenda;
  }

  /** Takes the kinds of change that have already flowed along the precedences. */
  void announce(int settled) {
    int count = events.pendingCount();
    if (count >= shards.smallest) {
      announceInShards(count, settled);
    } else {
      boolean linked = !precedences.isEmpty();
      for (int i = 0; i < count; i++) {
        int variable = events.pendingVariable(i);
        int kinds = events.take(variable);
        if (linked) {
          precedences.changed(variable, kinds, kinds & ~settled);
        }
        propagators.changed(variable, kinds);
        subscriptions.changed(variable, kinds, null);
      }
    }
    events.allTaken();
  }

  /** Shards tell the rules. They leave the precedences and propagators a list of what matters. */
  @Override
  public void run(int from, int to, Worker worker) {
    Shard shard = worker.shard;
    for (int i = from; i < to; i++) {
      int variable = events.pendingVariable(i);
      int kinds = events.take(variable);
      if (precedences.isConcerned(variable, kinds & ~settledKinds)
          || propagators.isWatched(variable)) {
        shard.longs.add(Exchange.record(variable, kinds));
      }
      subscriptions.changed(variable, kinds, shard.items);
    }
  }

  private void announceInShards(int count, int settled) {
    settledKinds = settled;
    for (int shard = 0, used = shards.share(count, this); shard < used; shard++) {
      LongArrayList changes = shards.get(shard).longs;
      for (int i = 0; i < changes.size(); i++) {
        int variable = Exchange.key(changes.getLong(i));
        int kinds = (int) changes.getLong(i);
        precedences.changed(variable, kinds, kinds & ~settled);
        propagators.changed(variable, kinds);
      }
    }
    // Which shard noticed a rule is a matter of timing.
    noticed.clear();
    shards.appendItems(noticed);
    IntArrays.quickSort(noticed.elements(), 0, noticed.size());
    for (int i = 0; i < noticed.size(); i++) {
      PostedRule posted = subscriptions.rules().get(noticed.getInt(i));
      posted.noticed = false;
      agenda.add(posted);
    }
  }
}
