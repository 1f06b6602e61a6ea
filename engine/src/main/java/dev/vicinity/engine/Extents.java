package dev.vicinity.engine;

import dev.vicinity.graph.internal.BoxIndex;
import dev.vicinity.graph.internal.Boxes;
import dev.vicinity.graph.internal.IntervalIndex;
import dev.vicinity.graph.internal.LiveIndex;
import dev.vicinity.graph.internal.Pieces;
import dev.vicinity.graph.internal.Span;
import dev.vicinity.graph.internal.Team;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A box for each item, kept in step with the domains, and an index over the boxes.
 *
 * <p>Both are built on first use. If that is inside a level, they know nothing of the wider domains
 * before it, so popping the level drops them.
 *
 * <p>In a live engine the index takes items as they come and go. It follows the root alone, so in a
 * level it offers more candidates than the boxes would.
 */
final class Extents implements Trail.Undo {
  /** Reads the boxes off the domains. */
  interface Shape extends Pieces.Runs {
    long span(int item, int axis);

    /** Whether an item's box is not solid, but several runs. */
    boolean hasHoles(int item);
  }

  private static final int DROP = -1;

  /** A live index bridges the holes that are less than this share of a box. */
  private static final int MOST_PIECES = 64;

  private final Trail trail;
  private final Shard own;
  private final Shape shape;
  private final boolean concurrent;
  private final Scope scope;
  private final int dimensions;
  private final int handle;
  private final LevelMarks saved;

  private @Nullable Boxes boxes;
  private @Nullable Pieces pieces;
  private @Nullable IntervalIndex index;
  private @Nullable LiveIndex liveIndex;
  private final LongArrayList entry = new LongArrayList(0);

  Extents(Context context, Shape shape, Rule rule) {
    trail = context.trail;
    own = context.own;
    this.shape = shape;
    concurrent = rule.isConcurrent();
    scope = rule.scope;
    dimensions = rule.scope.dimensions();
    saved = trail.newMarks(Math.multiplyExact(scope.size(), dimensions));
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
    int size = scope.size();
    if (scope instanceof LiveScope) {
      boxes = new Boxes(0, dimensions);
      liveIndex = new LiveIndex(dimensions);
      for (int item = 0; item < size; item++) {
        place(item, liveIndex);
      }
      trail.record(worker.shard.journal, handle, DROP, 0);
      return boxes();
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
    if (liveIndex != null) {
      return;
    }
    if (index == null) {
      index = new IntervalIndex(built, pieces, worker.team);
    }
    index.settle(worker.team);
  }

  BoxIndex index() {
    return liveIndex == null ? Objects.requireNonNull(index) : liveIndex;
  }

  /** Gives its places on the trail back. */
  void close() {
    trail.unregister(handle);
    trail.drop(saved);
  }

  /** Shards may refresh different items at once. */
  void refresh(int item, Shard shard) {
    if (liveIndex != null && trail.depth() == 0) {
      place(item, liveIndex);
    } else if (boxes != null) {
      read(boxes, item, shard);
    }
  }

  /** Reads an item's box, which may be new or wider, and enters it or its runs in a live index. */
  private void place(int item, LiveIndex into) {
    if (scope.size() > boxes().size()) {
      boxes = boxes().grownTo(scope.size() + scope.size() / 2);
      saved.reserve(Math.multiplyExact(boxes.size(), dimensions));
      into.searchWithin(boxes);
    }
    read(boxes(), item, null);
    long box = boxes().span(item, 0);
    entry.clear();
    if (box != Span.EMPTY && shape.hasHoles(item)) {
      shape.append(item, entry);
      long[] runs = entry.elements();
      long bridged = ((long) Span.high(box) - Span.low(box)) / MOST_PIECES;
      int last = 0;
      for (int run = 1; run < entry.size(); run++) {
        boolean near = (long) Span.low(runs[run]) - Span.high(runs[last]) <= bridged;
        long piece = near ? Span.hull(runs[last], runs[run]) : runs[run];
        last += near ? 0 : 1;
        runs[last] = piece;
      }
      into.put(item, runs, last + 1);
      return;
    }
    for (int axis = 0; axis < dimensions; axis++) {
      entry.add(boxes().span(item, axis));
    }
    into.put(item, entry.elements(), 1);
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
      liveIndex = null;
      return;
    }

    if (dimensions == 1) {
      write(boxes(), slot, 0, old, null);
    } else {
      write(boxes(), slot / dimensions, slot % dimensions, old, null);
    }
  }
}
