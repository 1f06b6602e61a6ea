package dev.vicinity.engine;

import dev.vicinity.graph.internal.Span;
import dev.vicinity.parallel.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Objects;
import java.util.function.IntConsumer;

/**
 * Changed items for a {@link BatchTracker}, each once, and what they leave to be filtered. Valid
 * only during that call. Jobs may report on different positions at once.
 */
public final class Batch {

  long[] spans = new long[0];
  boolean[] rechecks = new boolean[0];

  private final Context context;
  private final Job runner = this::run;
  private IntConsumer job = number -> {};
  private int[] items = new int[0];
  private int size;
  private boolean filtersAll;
  private boolean sharing;

  Batch(Context context) {
    this.context = context;
  }

  /** The number of items. */
  public int size() {
    return size;
  }

  /** The number in the scope of the item at a position. */
  public int item(int position) {
    return items[Objects.checkIndex(position, size)];
  }

  /** Whether the whole scope will be filtered anyway, so that no impact need be reported. */
  public boolean filtersAll() {
    return filtersAll;
  }

  /** As {@link Impact#recheck}, for the item at a position. */
  public void recheck(int position) {
    rechecks[position] = true;
  }

  /** As {@link Impact#spread}, for the item at a position. */
  public void spread(int position, long low, long high) {
    spans[position] = Span.hull(spans[position], Span.of(low, high));
  }

  /**
   * Runs numbered jobs, in any order and on any worker, and returns once all are done. They must
   * not write to the delta, and reach the trail only through {@link #record}.
   */
  public void share(int jobs, IntConsumer numbered) {
    job = numbered;
    context.shards.open(shards());
    sharing = true;
    try {
      context.crew.run(jobs, (long) Shards.WEIGHT * size(), runner);
    } finally {
      sharing = false;
      context.shards.join();
    }
  }

  /** How many jobs suit a pass over this batch. It does not depend on the threads. */
  public int shards() {
    return context.shards.shards(size);
  }

  /**
   * As {@link Trail#record}, from a job whose number is below {@link #shards}. A pop undoes the
   * jobs of one pass from the last to the first.
   *
   * @throws IllegalStateException if no such job is running
   */
  public void record(int number, int handle, int slot, long old) {
    if (!sharing || number < 0 || number >= shards()) {
      throw new IllegalStateException(
          "only jobs 0 to " + (shards() - 1) + " of a running share may record, not " + number);
    }
    context.trail.record(context.shards.get(number).journal, handle, slot, old);
  }

  /** Makes room for the items, which are then placed. */
  void open(int count, boolean everything) {
    size = count;
    filtersAll = everything;
    if (items.length < count) {
      items = IntArrays.grow(items, count, 0);
      spans = new long[items.length];
      rechecks = new boolean[items.length];
    }
  }

  /** Returns the item, which has no impact yet. */
  int place(int position, int item) {
    items[position] = item;
    spans[position] = Span.EMPTY;
    rechecks[position] = false;
    return item;
  }

  private boolean run(int number, int worker) {
    job.accept(number);
    return true;
  }
}
