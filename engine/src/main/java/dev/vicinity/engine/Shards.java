package dev.vicinity.engine;

import dev.vicinity.graph.internal.Team;
import dev.vicinity.parallel.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs the large steps of propagation in shards. A shard owns what it changes during the step, and
 * has its own part of the trail. Afterwards the engine's thread joins what the shards wrote in
 * their order, so neither the threads nor their timing show in the result.
 */
final class Shards implements Team, Job, Trail.Undo {
  /** A stretch of a step's entries. The worker carries the shard to write to. */
  interface Task {
    void run(int from, int to, Worker worker);
  }

  private static final int MOST = 128;

  /** What an entry costs, in items filtered. */
  static final int WEIGHT = 4;

  /** The fewest entries that are worth more than one shard. */
  final long smallest;

  private final Context context;
  private final @Nullable Worker[] workers;
  private final int handle;
  private Shard[] all = new Shard[0];

  // The step that is running, which is a task or a plain step.
  private @Nullable Task task;
  private @Nullable Step step;
  private int size;
  private int used;

  Shards(Context context) {
    this.context = context;
    smallest = 2L * context.options.shardSize;
    workers = new Worker[context.options.threads];
    handle = context.trail.register(this);
  }

  @Override
  public int shards(long entries) {
    return entries < smallest ? 1 : (int) Math.min(MOST, entries / context.options.shardSize);
  }

  @Override
  public int workers() {
    return workers.length;
  }

  /** Made by the worker's first job, so that two workers' counters do not share a cache line. */
  Worker worker(int number) {
    Worker worker = number == 0 ? context.caller : workers[number];
    if (worker == null) {
      worker = new Worker(number, context.domains, context.own, ALONE);
      workers[number] = worker;
    }
    return worker;
  }

  /** Empties the deltas of the pool's workers. */
  void clearWorkers() {
    for (Worker worker : workers) {
      if (worker != null) {
        worker.delta.clear();
        worker.kept.clear();
      }
    }
  }

  /** The removals in the deltas of the pool's workers. */
  long removalsOfWorkers() {
    long removals = 0;
    for (Worker worker : workers) {
      removals += worker == null ? 0 : worker.delta.removals();
    }
    return removals;
  }

  @Override
  public void run(int shards, long entries, Step plain) {
    if (shards == 1) {
      plain.run(0, 0);
      return;
    }
    task = null;
    step = plain;
    context.crew.run(shards, WEIGHT * entries, this);
  }

  /** Runs a task over so many entries, and returns the number of shards. */
  int share(int entries, Task stretches) {
    return share(entries, entries, stretches);
  }

  /**
   * The same for entries of any cost.
   *
   * @param load about how many items or changes they stand for
   */
  int share(int entries, long load, Task stretches) {
    task = stretches;
    size = entries;
    open(Math.min(entries, shards(load)));
    try {
      context.crew.run(used, WEIGHT * load, this);
    } finally {
      join();
    }
    return used;
  }

  @Override
  public boolean run(int shard, int number) {
    if (task == null) {
      Objects.requireNonNull(step).run(shard, number);
      return true;
    }
    Worker worker = worker(number);
    Team team = worker.team;
    worker.team = ALONE;
    worker.shard = all[shard];
    worker.shard.begin();
    try {
      task.run(Team.start(size, used, shard), Team.start(size, used, shard + 1), worker);
    } finally {
      worker.team = team;
      worker.shard = context.own;
    }
    return true;
  }

  /** Readies so many shards, for a step that {@link #join} ends. */
  void open(int count) {
    int known = all.length;
    if (known < count) {
      all = Arrays.copyOf(all, count);
      for (int shard = known; shard < count; shard++) {
        all[shard] = new Shard(shard, new Journal());
      }
    }
    used = count;
  }

  /** Takes in the changes that the shards made. One record stands for a shard's whole journal. */
  void join() {
    for (int number = 0; number < used; number++) {
      Shard shard = all[number];
      if (shard.journal.size() > shard.journalStart) {
        context.trail.record(handle, number, shard.journalStart);
        shard.journalStart = shard.journal.size();
      }
      if (!shard.pending.isEmpty() || !shard.unreported.isEmpty()) {
        Shard.append(context.own.pending, shard.pending);
        Shard.append(context.own.unreported, shard.unreported);
        shard.pending.clear();
        shard.unreported.clear();
      }
    }
  }

  @Override
  public void undo(int shard, long start) {
    context.trail.unwind(all[shard].journal, (int) start);
    all[shard].journalStart = (int) start;
  }

  Shard get(int shard) {
    return all[shard];
  }

  /** Appends the items that the last task found. */
  void appendItems(IntArrayList items) {
    for (int shard = 0; shard < used; shard++) {
      Shard.append(items, all[shard].items);
    }
  }

  /** The sum of the last task's totals. */
  long total() {
    long total = 0;
    for (int shard = 0; shard < used; shard++) {
      total += all[shard].total;
    }
    return total;
  }

  /** The outcome of the last task: that of the first shard that failed or stopped. */
  Outcome outcome() {
    for (int shard = 0; shard < used; shard++) {
      if (all[shard].outcome != Outcome.CONSISTENT) {
        return all[shard].outcome;
      }
    }
    return Outcome.CONSISTENT;
  }
}
