package dev.vicinity.engine;

import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Takes in what has changed for one rule: it brings the graph and the tracker up to date, and turns
 * the changed items into seeds. That is Algorithm 3 of "Self-decomposable Global Constraints".
 */
final class Intake implements Shards.Task {
  private static final int POLL_MASK = 4095;
  private static final int LARGEST_BATCH = 1 << 15;

  final ChangedItems changed;
  final Seeds seeds;
  Condition condition = Condition.ALWAYS;

  /** Whether the whole scope needs filtering, whatever else changed. */
  boolean everything = true;

  /** Whether an item is new or has widened, which no condition may skip. */
  boolean relaxed;

  /**
   * The stretch that a live tracker's last removals rest on, or an empty one for its whole state.
   */
  long support = Span.EMPTY;

  /** The number of items that it last took in. */
  int taken;

  private final Context context;
  private final Domains domains;
  private final Rule rule;
  private final int size;
  private final Decomposers decomposers;
  private final Impact impact = new Impact();
  private final @Nullable LiveScope live;

  /**
   * The stretches that an unfinished wave had yet to filter, which no update would report again.
   */
  private final LongArrayList carried = new LongArrayList(0);

  private boolean started;

  // What the shards are to do, and from which changed item on.
  private boolean sowing;
  private int offset;

  Intake(Context context, Rule rule, Decomposers decomposers, Seeds seeds) {
    this.seeds = seeds;
    this.context = context;
    this.rule = rule;
    this.decomposers = decomposers;
    domains = context.domains;
    size = rule.scope.size();
    changed = new ChangedItems(context.shards, size);
    live = rule.scope instanceof LiveScope editable ? editable : null;
    started = live != null;
    for (int item = 0; started && item < size; item++) {
      changed.add(item);
    }
  }

  /** Whether other threads than the engine's may do this work. */
  boolean isConcurrent() {
    return live == null && rule.isConcurrent() && condition == Condition.ALWAYS;
  }

  /** About how many changes it has to take in. */
  long load() {
    return started ? changed.load() : size;
  }

  Outcome take(Worker worker) {
    seeds.clear();
    int count = changed.collect(worker);
    taken = started ? count : size;
    Outcome outcome = Outcome.CONSISTENT;
    if (live != null) {
      outcome = takeLive(worker.shard);
    } else if (!worker.shares(taken)) {
      outcome = takeEach(worker.shard);
    } else if (rule.tracker instanceof BatchTracker tracker) {
      outcome = takeBatches(tracker);
    } else if (rule.tracker == null && isConcurrent()) {
      context.shards.share(taken, this);
      context.shards.appendItems(seeds.items);
    } else {
      outcome = takeEach(worker.shard);
    }
    started |= outcome == Outcome.CONSISTENT;
    return outcome;
  }

  void forget() {
    changed.clear();
    everything = false;
    relaxed = false;
  }

  /** Keeps the changes of a wave that failed or stopped at the root, for another try. */
  void suspend() {
    changed.relist();
    if (rule.tracker != null) {
      carried.addAll(seeds.spans);
    }
    seeds.clear();
  }

  @Override
  public void run(int from, int to, Worker worker) {
    Shard shard = worker.shard;
    if (rule.tracker == null) {
      for (int i = from; i < to; i++) {
        takeStateless(item(i), shard, shard.items);
      }
    } else if (sowing) {
      sow(from, to, shard.items, shard.longs, shard.moreItems);
    } else {
      fill(from, to, shard);
    }
  }

  /** Whether all the variables of an item are fixed. */
  static boolean isFixed(Scope scope, Domains domains, int item) {
    for (int slot = 0; slot < scope.arity(item); slot++) {
      if (!domains.isFixed(scope.variable(item, slot))) {
        return false;
      }
    }
    return true;
  }

  private int item(int position) {
    return started ? changed.items.getInt(position) : position;
  }

  private Outcome takeLive(Shard shard) {
    if (!carried.isEmpty()) {
      seeds.spans.addAll(new LongLinkedOpenHashSet(carried));
      carried.clear();
    }
    Delta delta = context.caller.delta;
    int written = delta.position();
    Outcome outcome = takeEach(shard);
    support = Span.EMPTY;
    if (outcome != Outcome.CONSISTENT || !(rule.tracker instanceof LiveTracker tracker)) {
      return outcome;
    }
    boolean quiet = delta.position() == written;
    impact.clear();
    boolean consistent = tracker.finish(domains, delta, impact);
    support = quiet ? impact.span : Span.EMPTY;
    return consistent ? Outcome.CONSISTENT : Outcome.FAILED;
  }

  private Outcome takeEach(Shard shard) {
    Tracker tracker = rule.tracker;
    for (int i = 0; i < taken; i++) {
      if ((i & POLL_MASK) == POLL_MASK && context.isStopped()) {
        return Outcome.STOPPED;
      }
      if (live != null && !live.holds(item(i))) {
        continue;
      }
      if (tracker == null) {
        takeStateless(item(i), shard, seeds.items);
      } else if (!takeTracked(item(i), shard, tracker)) {
        return Outcome.FAILED;
      }
    }
    return Outcome.CONSISTENT;
  }

  private void takeStateless(int item, Shard shard, IntArrayList items) {
    decomposers.refresh(item, shard);
    if (!everything && isWorthFiltering(item)) {
      items.add(item);
    }
  }

  private boolean takeTracked(int item, Shard shard, Tracker tracker) {
    decomposers.refresh(item, shard);
    impact.clear();
    if (!tracker.update(item, domains, context.caller.delta, impact)) {
      return false;
    }
    if (!everything && isWorthFiltering(item)) {
      impact.sow(item, seeds);
      if (impact.onItem) {
        seeds.singles.add(item);
      }
    }
    return true;
  }

  private Outcome takeBatches(BatchTracker tracker) {
    Batch batch = context.batch();
    Shards shards = context.shards;
    for (offset = 0; offset < taken; offset += batch.size()) {
      if (offset > 0 && context.isStopped()) {
        return Outcome.STOPPED;
      }
      batch.open(Math.min(taken - offset, LARGEST_BATCH), everything);
      sowing = false;
      if (isConcurrent()) {
        shards.share(batch.size(), this);
      } else {
        fill(0, batch.size(), context.own);
      }
      if (!tracker.update(batch, domains, context.caller.delta)) {
        return Outcome.FAILED;
      }
      sowing = true;
      if (!everything && isConcurrent()) {
        for (int shard = 0, count = shards.share(batch.size(), this); shard < count; shard++) {
          seeds.add(shards.get(shard));
        }
      } else if (!everything) {
        sow(0, batch.size(), seeds.items, seeds.spans, seeds.singles);
      }
    }
    return Outcome.CONSISTENT;
  }

  private void fill(int from, int to, Shard shard) {
    Batch batch = context.batch();
    for (int position = from; position < to; position++) {
      decomposers.refresh(batch.place(position, item(offset + position)), shard);
    }
  }

  private void sow(
      int from, int to, IntArrayList items, LongArrayList spans, IntArrayList singles) {
    Batch batch = context.batch();
    for (int position = from; position < to; position++) {
      int item = batch.item(position);
      if (isWorthFiltering(item)) {
        if (batch.spans[position] != Span.EMPTY) {
          items.add(item);
          spans.add(batch.spans[position]);
        }
        if (batch.rechecks[position]) {
          singles.add(item);
        }
      }
    }
  }

  /** The condition may skip anything but a fixed item. */
  private boolean isWorthFiltering(int item) {
    return ((rule.wake == Condition.ALWAYS || rule.wake.test(domains, item))
            && (condition == Condition.ALWAYS || condition.test(domains, item)))
        || relaxed
        || isFixed(rule.scope, domains, item);
  }
}
