package dev.vicinity.engine;

import dev.vicinity.graph.internal.Boxes;
import dev.vicinity.graph.internal.IntervalIndex;
import dev.vicinity.graph.internal.Pieces;
import dev.vicinity.graph.internal.Span;
import dev.vicinity.graph.internal.Team;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A box for each item, kept in step with the domains, and an index over the boxes.
 *
 * <p>Both are built on first use. If that is inside a level, they know nothing of the wider domains
 * before it, so popping the level drops them.
 */
final class Extents implements Trail.Undo {
  /** Reads the boxes off the domains. */
  interface Shape extends Pieces.Runs {
    long span(int item, int axis);

    /** Whether an item's box is not solid, but several runs. */
    boolean hasHoles(int item);
  }

  private static final int DROP = -1;

  private final Trail trail;
  private final Shard own;
  private final Shape shape;
  private final boolean concurrent;
  private final int size;
  private final int dimensions;
  private final int handle;
  private final LevelMarks saved;

  private @Nullable Boxes boxes;
  private @Nullable Pieces pieces;
  private @Nullable IntervalIndex index;

  Extents(Context context, Shape shape, Rule rule) {
    trail = context.trail;
    own = context.own;
    this.shape = shape;
    concurrent = rule.isConcurrent();
    size = rule.scope.size();
    dimensions = rule.scope.dimensions();
    saved = trail.newMarks(Math.multiplyExact(size, dimensions));
    handle = trail.register(this);
  }

  /** The boxes, which must have been built. Any thread may ask. */
  Boxes boxes() {
    return Objects.requireNonNull(boxes);
  }

  /** The boxes, built if need be. */
  Boxes build(Worker worker) {
    if (boxes != null) {
      return boxes;
    }
    Team team = concurrent ? worker.team : Team.ALONE;
    Boxes built = new Boxes(size, dimensions);
    int shards = team.shards(size);
    boolean[] holes = new boolean[1];
    team.run(
        shards,
        size,
        (shard, number) -> {
          int to = Team.start(size, shards, shard + 1);
          for (int item = Team.start(size, shards, shard); item < to; item++) {
            read(built, item, null);
            if (!holes[0] && shape.hasHoles(item)) {
              holes[0] = true;
            }
          }
        });
    boxes = built;
    pieces = holes[0] ? new Pieces(size, shape, team) : null;
    trail.record(worker.shard.journal, handle, DROP, 0);
    return built;
  }

  /** The runs that the boxes had when built, or null if they were solid. */
  @Nullable Pieces pieces() {
    return pieces;
  }

  /** Builds the index or brings it up to date. A plan calls this before its queries. */
  void settle(Worker worker) {
    Boxes built = build(worker);
    if (index == null) {
      index = new IntervalIndex(built, pieces, worker.team);
    }
    index.settle(worker.team);
  }

  IntervalIndex index() {
    return Objects.requireNonNull(index);
  }

  /** Shards may refresh different items at once. */
  void refresh(int item, Shard shard) {
    if (boxes != null) {
      read(boxes, item, shard);
    }
  }

  /** With no shard, the box is new and there is nothing to save. */
  private void read(Boxes into, int item, @Nullable Shard shard) {
    for (int axis = 0; axis < dimensions; axis++) {
      long span = shape.span(item, axis);
      if (span == Span.EMPTY) {
        for (int each = 0; each < dimensions; each++) {
          write(into, item, each, Span.EMPTY, shard);
        }
        return;
      }
      write(into, item, axis, span, shard);
    }
  }

  private void write(Boxes into, int item, int axis, long span, @Nullable Shard shard) {
    long old = into.span(item, axis);
    if (span != old) {
      int slot = item * dimensions + axis;
      if (shard != null && saved.claim(slot)) {
        shard.journal.add(handle, slot, old);
      }
      into.set(item, axis, span);
      if (index != null && (shard == null || shard == own)) {
        index.moved(item, into.span(item, 0));
      } else if (index != null) {
        index.mark(item, into.span(item, 0));
      }
    }
  }

  @Override
  public void undo(int slot, long old) {
    if (slot == DROP) {
      boxes = null;
      pieces = null;
      index = null;
      return;
    }

    if (dimensions == 1) {
      write(boxes(), slot, 0, old, null);
    } else {
      write(boxes(), slot / dimensions, slot % dimensions, old, null);
    }
  }
}
