package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds an intersection graph in time that grows with its arcs, not with all pairs. It counts the
 * arcs first, and gives up before allocating them if they pass a budget.
 *
 * <p>In order of low ends, the later spans that one span overlaps are a run that follows it. Each
 * shard sweeps a stretch of that order, and starts with the earlier spans whose runs reach it.
 */
public final class SweepLine {
  private static final long MOST_ARCS = Integer.MAX_VALUE - 16;

  private final Boxes boxes;
  private final @Nullable Pieces pieces;
  private final Team team;
  private final int size;
  private final int shards;

  // By position in the order. An entry is a piece, or an item if there are no pieces.
  private final int[] entries;
  private final int[] lows;
  private final int[] runEnds;

  // By shard: the arcs of its runs, and the furthest end of one.
  private final long[] arcs;
  private final int[] reach;

  private SweepLine(Boxes boxes, @Nullable Pieces pieces, Team team) {
    this.boxes = boxes;
    this.pieces = pieces;
    this.team = team;
    ShardedSort sort = new ShardedSort();
    size = sort.read(team, pieces == null ? boxes.size() : pieces.size(), this::send);
    shards = team.shards(size);
    entries = new int[size];
    lows = new int[size];
    runEnds = new int[size];
    arcs = new long[shards];
    reach = new int[shards];
    sort.write(team, this::place);
  }

  /**
   * The graph of overlapping boxes, or null if it has more arcs than the budget.
   *
   * @param pieces the runs inside each one-dimensional box, or null if the boxes are solid
   */
  public static @Nullable Csr build(
      Boxes boxes, @Nullable Pieces pieces, long arcBudget, Team team) {
    long budget = Math.min(arcBudget, MOST_ARCS);
    return boxes.dimensions() == 1
        ? new SweepLine(boxes, pieces, team).sweep(budget)
        : probe(boxes, budget, team);
  }

  private @Nullable Csr sweep(long budget) {
    team.run(shards, size, (shard, worker) -> findRuns(shard));
    long total = 0;
    for (long some : arcs) {
      total += some;
    }
    if (total > budget) {
      return null;
    }
    Csr graph = new Csr(boxes.size(), shards);
    int[] slots = pieces == null ? graph.offsets : new int[pieces.size()];
    team.run(shards, size, (shard, worker) -> count(shard, slots));
    team.run(graph.chunks.length, size, (chunk, worker) -> layOut(graph, chunk, slots));
    team.run(shards, size, (shard, worker) -> fill(graph, shard, slots));
    if (pieces != null) {
      @Nullable Marks[] seen = new Marks[team.workers()];
      team.run(
          graph.chunks.length,
          size,
          (chunk, worker) -> {
            Marks marks = Objects.requireNonNullElseGet(seen[worker], Marks::new);
            seen[worker] = marks;
            graph.dropRepeats(chunk, marks);
          });
    }
    return graph;
  }

  private void send(int from, int to, Exchange.Outbox outbox) {
    for (int entry = from; entry < to; entry++) {
      if (span(entry) != Span.EMPTY) {
        outbox.add(Exchange.record(Span.low(span(entry)), entry));
      }
    }
  }

  private void place(int shard, long[] sorted, int count, int position) {
    for (int i = 0; i < count; i++) {
      entries[position + i] = (int) sorted[i];
      lows[position + i] = Exchange.key(sorted[i]);
    }
  }

  private void findRuns(int shard) {
    long total = 0;
    int furthest = 0;
    for (int position = start(shard), to = start(shard + 1); position < to; position++) {
      int end = firstAbove(position + 1, Span.high(span(entries[position])));
      runEnds[position] = end;
      total += 2L * (end - position - 1);
      furthest = Math.max(furthest, end);
    }
    arcs[shard] = total;
    reach[shard] = furthest;
  }

  /** Leaves the number of each entry's arcs in its slot. */
  private void count(int shard, int[] slots) {
    int from = start(shard);
    int to = start(shard + 1);
    IntArrayList earlier = reaching(shard);
    int[] endingAt = new int[to - from + 1];
    for (int i = 0; i < earlier.size(); i++) {
      endingAt[Math.min(to, runEnds[earlier.getInt(i)]) - from]++;
    }
    int open = earlier.size();
    for (int position = from; position < to; position++) {
      open -= endingAt[position - from];
      slots[entries[position]] = open++ + runEnds[position] - position - 1;
      endingAt[Math.min(to, runEnds[position]) - from]++;
    }
  }

  /** Turns each slot into the place of the entry's arcs, and allocates them. */
  private void layOut(Csr graph, int chunk, int[] slots) {
    int next = 0;
    for (int item = graph.firstOf(chunk), to = graph.firstOf(chunk + 1); item < to; item++) {
      int offset = next;
      for (int entry = firstEntry(item); entry < firstEntry(item + 1); entry++) {
        int count = slots[entry];
        slots[entry] = next;
        next += count;
      }
      graph.offsets[item] = offset;
      graph.degrees[item] = next - offset;
    }
    graph.chunks[chunk] = new int[next];
  }

  private void fill(Csr graph, int shard, int[] slots) {
    IntArrayList open = reaching(shard);
    for (int position = start(shard), to = start(shard + 1); position < to; position++) {
      int[] targets = graph.chunkOf(owner(position));
      int arc = slots[entries[position]];
      int[] earlier = open.elements();
      int kept = 0;
      for (int i = 0, opened = open.size(); i < opened; i++) {
        if (runEnds[earlier[i]] > position) {
          targets[arc++] = owner(earlier[i]);
          earlier[kept++] = earlier[i];
        }
      }
      open.size(kept);
      open.add(position);
      for (int later = position + 1; later < runEnds[position]; later++) {
        targets[arc++] = owner(later);
      }
    }
  }

  /** The positions before a shard whose runs reach into it. */
  private IntArrayList reaching(int shard) {
    int first = start(shard);
    IntArrayList found = new IntArrayList();
    for (int earlier = 0; earlier < shard; earlier++) {
      int to = reach[earlier] > first ? start(earlier + 1) : 0;
      for (int position = start(earlier); position < to; position++) {
        if (runEnds[position] > first) {
          found.add(position);
        }
      }
    }
    return found;
  }

  /** Most runs are short, so the search doubles its step before it halves it. */
  private int firstAbove(int from, int value) {
    int low = from;
    int step = 8;
    while (step <= size - low && lows[low + step - 1] <= value) {
      low += step;
      step *= 2;
    }
    int high = low + Math.min(step, size - low);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lows[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int start(int shard) {
    return Team.start(size, shards, shard);
  }

  private long span(int entry) {
    return pieces == null ? boxes.span(entry, 0) : pieces.span(entry);
  }

  private int owner(int position) {
    return pieces == null ? entries[position] : pieces.owner(entries[position]);
  }

  private int firstEntry(int item) {
    return pieces == null ? item : pieces.first(item);
  }

  /**
   * A sweep along one of several axes can meet all pairs, so boxes go through the index. These rows
   * are stored as they are found, so giving up may have cost the memory of the whole budget.
   */
  private static @Nullable Csr probe(Boxes boxes, long budget, Team team) {
    IntervalIndex index = new IntervalIndex(boxes, null, team);
    Csr graph = new Csr(boxes.size(), team.shards(boxes.size()));
    SharedTotal total = new SharedTotal();
    total.start(budget);
    team.run(
        graph.chunks.length,
        boxes.size(),
        (chunk, worker) -> {
          IntArrayList targets = new IntArrayList();
          IntArrayList row = new IntArrayList();
          long unreported = 0;
          int to = graph.firstOf(chunk + 1);
          for (int item = graph.firstOf(chunk); item < to && !total.isPassed(); item++) {
            row.clear();
            index.collectAround(item, row);
            row.rem(item);
            graph.offsets[item] = targets.size();
            graph.degrees[item] = row.size();
            targets.addElements(targets.size(), row.elements(), 0, row.size());
            unreported = total.addSometimes(unreported + row.size());
          }
          total.add(unreported);
          graph.chunks[chunk] = targets.toIntArray();
        });
    return total.isPassed() ? null : graph;
  }
}
