package dev.vicinity.engine;

import dev.vicinity.graph.internal.Boxes;
import dev.vicinity.graph.internal.IntervalIndex;
import dev.vicinity.graph.internal.Pieces;
import dev.vicinity.graph.internal.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A box for each item, kept in step with the domains, and an index over the boxes.
 *
 * <p>Both are built on first use. If that is inside a level, they know nothing of the wider domains
 * before it, so popping the level drops them.
 */
final class Extents {
  /** Reads the boxes off the domains. */
  interface Shape {
    long span(int item, int axis);

    /** The runs inside the boxes, or null if they are solid. */
    default @Nullable Pieces pieces() {
      return null;
    }
  }

  private static final int DROP = -1;

  private final Trail trail;
  private final Shape shape;
  private final int size;
  private final int dimensions;
  private final int handle;
  private final LevelMarks saved;

  private @Nullable Boxes boxes;
  private @Nullable Pieces pieces;
  private @Nullable IntervalIndex index;

  Extents(Trail trail, Shape shape, int size, int dimensions) {
    this.trail = trail;
    this.shape = shape;
    this.size = size;
    this.dimensions = dimensions;
    saved = new LevelMarks(trail);
    handle = trail.register(this::undo);
  }

  /** The boxes, built if need be. Once built, any thread may ask. */
  Boxes boxes() {
    Boxes built = boxes;
    if (built == null) {
      built = new Boxes(size, dimensions);
      for (int item = 0; item < size; item++) {
        read(built, item, false);
      }
      boxes = built;
      pieces = shape.pieces();
      trail.record(handle, DROP, 0);
    }
    return built;
  }

  /** The runs that the boxes had when built, or null if they were solid. */
  @Nullable Pieces pieces() {
    return pieces;
  }

  /** Builds the index or brings it up to date. The engine's thread calls this before queries. */
  void settle() {
    Boxes built = boxes();
    if (index == null) {
      index = new IntervalIndex(built, pieces);
    }
    index.settle();
  }

  IntervalIndex index() {
    return Objects.requireNonNull(index);
  }

  void refresh(int item) {
    if (boxes != null) {
      read(boxes, item, true);
    }
  }

  private void read(Boxes into, int item, boolean reversibly) {
    for (int axis = 0; axis < dimensions; axis++) {
      long span = shape.span(item, axis);
      if (span == Span.EMPTY) {
        for (int each = 0; each < dimensions; each++) {
          write(into, item, each, Span.EMPTY, reversibly);
        }
        return;
      }
      write(into, item, axis, span, reversibly);
    }
  }

  private void write(Boxes into, int item, int axis, long span, boolean reversibly) {
    long old = into.span(item, axis);
    if (span != old) {
      int slot = item * dimensions + axis;
      if (reversibly && saved.claim(slot)) {
        trail.record(handle, slot, old);
      }
      into.set(item, axis, span);
      if (index != null) {
        index.moved(item, into.span(item, 0));
      }
    }
  }

  private void undo(int slot, long old) {
    if (slot == DROP) {
      boxes = null;
      pieces = null;
      index = null;
      return;
    }
    saved.popped();
    if (dimensions == 1) {
      write(boxes(), slot, 0, old, false);
    } else {
      write(boxes(), slot / dimensions, slot % dimensions, old, false);
    }
  }
}
