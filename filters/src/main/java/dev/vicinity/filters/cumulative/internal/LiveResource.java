package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Posting;
import dev.vicinity.engine.Rule;
import dev.vicinity.filters.internal.StepFunction;

/**
 * A cumulative constraint in a live engine whose times are 64-bit, though its variables are not.
 * Times lie within ±2<sup>62</sup>, and lengths and heights are at least 0.
 */
public final class LiveResource {
  private final Bookings bookings;
  private final Posting posting;

  /** Posts a resource with nothing on it. */
  public LiveResource(Engine engine, int capacity) {
    bookings = new Bookings(engine, capacity);
    Rule rule = Rule.incremental(bookings, bookings, () -> bookings);
    posting = engine.post(rule.keeping(bookings).watchingMax(capacity).concurrent());
  }

  /** Adds a task that runs from its origin plus the value of a variable, and returns its number. */
  public int add(int start, long origin, long length, int height) {
    return posting.add(new Bookings.Task(start, origin, length, height));
  }

  /** Adds a fixed load, which needs no variable, and returns its number. */
  public int block(long from, long to, int height) {
    return posting.add(new Bookings.Block(from, Math.max(from, to), height));
  }

  /** Removes a task or a block. */
  public void remove(int item) {
    posting.remove(item);
  }

  /** The blocks, and the compulsory parts as of the last propagation and the present level. */
  public StepFunction profile() {
    return bookings.profile;
  }
}
