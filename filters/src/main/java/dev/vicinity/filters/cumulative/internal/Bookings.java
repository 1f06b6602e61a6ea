package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Impact;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.ItemTable;
import dev.vicinity.engine.Scope;
import dev.vicinity.engine.Subset;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * The items of a {@link LiveResource}, and {@link TimeTabling} on them. Each is present and has a
 * given length and height, so it has one variable at most. Filtering keeps no state.
 */
final class Bookings extends LiveLoad implements Scope, ItemTable, Filter {
  /** A task that runs from its origin plus the value of its start. */
  record Task(int start, long origin, long length, int height) implements Item {}

  /** A load that cannot move. */
  record Block(long from, long to, int height) implements Item {}

  // A task's fields. The last has its start variable in the high half and its height in the low.
  private static final int ORIGIN = 0;
  private static final int LENGTH = 1;
  private static final int START_AND_HEIGHT = 2;
  private static final int FIELDS = 3;

  /** The one variable of every block. */
  private final int constant;

  private long[] tasks = new long[0];

  Bookings(Engine engine, int capacity) {
    super(engine, capacity);
    constant = engine.constant(0);
  }

  @Override
  public void put(int number, Item item) {
    if (item instanceof Block block) {
      putBlock(number, block.from, block.to, block.height);
      return;
    }
    Task task = (Task) item;
    if (tasks.length == 0) {
      axis.suit(task.length);
    }
    tasks = LongArrays.grow(tasks, Math.multiplyExact(FIELDS, number + 1));
    tasks[FIELDS * number + ORIGIN] = task.origin;
    tasks[FIELDS * number + LENGTH] = task.length;
    tasks[FIELDS * number + START_AND_HEIGHT] =
        (long) task.start << Integer.SIZE | (task.length == 0 ? 0 : task.height);
  }

  @Override
  public boolean update(int item, Domains domains, Delta delta, Impact impact) {
    if (isBlock(item)) {
      updateBlock(item, domains, impact);
    } else {
      long to = earliest(domains, item) + length(item);
      int most = isSettled(domains, item) ? 0 : height(item);
      updateTask(item, latest(domains, item), to, height(item), most, impact);
    }
    return true;
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    for (int i = 0; i < subset.size(); i++) {
      int item = subset.item(i);
      if (!isSettled(domains, item) && !prune(item, domains, delta)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void support(int task, int variable, long from, long to, Domains domains, Impact stretch) {
    if (from <= domains.min(variable)) {
      axis.spread(earliest(domains, task), origin(task) + to + 1, stretch);
    } else {
      long end = origin(task) + from - 1 + length(task);
      axis.spread(end, latest(domains, task) + length(task), stretch);
    }
  }

  @Override
  public long watchLow(Domains domains, int item, int watch) {
    if (isSettled(domains, item)) {
      return 0;
    }
    long start = watch == Demands.EARLIEST ? earliest(domains, item) : latest(domains, item);
    return axis.low(start, start + length(item));
  }

  @Override
  public long watchHigh(Domains domains, int item, int watch) {
    if (isSettled(domains, item)) {
      return -1;
    }
    long start = watch == Demands.EARLIEST ? earliest(domains, item) : latest(domains, item);
    return axis.high(start, start + length(item));
  }

  @Override
  public int size() {
    return 0;
  }

  @Override
  public int arity(int item) {
    return 1;
  }

  @Override
  public int variable(int item, int slot) {
    return isBlock(item) ? constant : start(item);
  }

  /** A live engine finds a tracker's items by their watches, so any extent will do. */
  @Override
  public long low(Domains domains, int item, int dimension) {
    return Integer.MIN_VALUE;
  }

  @Override
  public long high(Domains domains, int item, int dimension) {
    return Integer.MAX_VALUE;
  }

  private boolean prune(int task, Domains domains, Delta delta) {
    long limit = (long) domains.max(capacity) - height(task);
    if (limit < 0) {
      return false;
    }
    long first = earliest(domains, task);
    long last = latest(domains, task);
    long length = length(task);
    boolean hasPart = last < first + length;
    long start =
        hasPart
            ? TimeTabling.clearFrom(profile, first, last, limit)
            : profile.earliestFit(first, last, length, limit);
    if (start > last) {
      return false;
    }
    long end =
        hasPart
            ? TimeTabling.clearUntil(profile, first + length, last + length, limit)
            : profile.latestFit(last + length, first + length, length, limit);
    return delta.removeBelow(start(task), start - origin(task))
        && delta.removeAbove(start(task), end - length - origin(task));
  }

  private boolean isSettled(Domains domains, int item) {
    return isBlock(item) || height(item) == 0 || domains.isFixed(start(item));
  }

  private long earliest(Domains domains, int task) {
    return origin(task) + domains.min(start(task));
  }

  private long latest(Domains domains, int task) {
    return origin(task) + domains.max(start(task));
  }

  private long origin(int task) {
    return tasks[FIELDS * task + ORIGIN];
  }

  private long length(int task) {
    return tasks[FIELDS * task + LENGTH];
  }

  private int start(int task) {
    return (int) (tasks[FIELDS * task + START_AND_HEIGHT] >> Integer.SIZE);
  }

  private int height(int task) {
    return (int) tasks[FIELDS * task + START_AND_HEIGHT];
  }
}
