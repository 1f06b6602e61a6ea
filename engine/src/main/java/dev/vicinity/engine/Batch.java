package dev.vicinity.engine;

import dev.vicinity.graph.internal.Span;
import dev.vicinity.parallel.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Changed items for a {@link BatchTracker}, each once, and what they leave to be filtered. Valid
 * only during that call. Jobs may report on different positions at once.
 */
public final class Batch {
  /** What an update costs, in items filtered. */
  private static final int WEIGHT = 4;

  final IntArrayList items = new IntArrayList();
  long[] spans = new long[0];
  boolean[] rechecks = new boolean[0];

  private final Crew crew;
  private final Job runner = this::run;
  private IntConsumer job = number -> {};
  private boolean filtersAll;

  Batch(Crew crew) {
    this.crew = crew;
  }

  /** The number of items. */
  public int size() {
    return items.size();
  }

  /** The number in the scope of the item at a position. */
  public int item(int position) {
    return items.getInt(position);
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
   * write to neither the trail nor the delta.
   */
  public void share(int jobs, IntConsumer numbered) {
    job = numbered;
    crew.run(jobs, (long) WEIGHT * size(), runner);
  }

  /** Forgets all impacts, once the items are in place. */
  void open(boolean everything) {
    filtersAll = everything;
    if (spans.length < size()) {
      spans = new long[items.elements().length];
      rechecks = new boolean[spans.length];
    }
    Arrays.fill(spans, 0, size(), Span.EMPTY);
    Arrays.fill(rechecks, 0, size(), false);
  }

  private boolean run(int number, int worker) {
    job.accept(number);
    return true;
  }
}
