package dev.vicinity.engine;

import dev.vicinity.graph.internal.Marks;
import dev.vicinity.graph.internal.Span;
import dev.vicinity.graph.internal.Team;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * f_val and f_P: one subset for each group of values that a seed reaches. Adjacent groups that the
 * same items reach share one job, so a wide domain costs nothing per value.
 */
final class ValueSubsets implements Decomposer {
  private static final long EVERYWHERE = Span.of(Long.MIN_VALUE, Long.MAX_VALUE);

  private final IntersectionGraph graph;
  private final Seeds seeds;

  private @Nullable ValueGroups chosen;

  // The jobs: first spans of values, and then listed sets.
  private final LongArrayList cells = new LongArrayList();
  private final IntArrayList sets = new IntArrayList();

  private final Marks plannedSets = new Marks();
  private final IntArrayList found = new IntArrayList();
  private final LongArrayList runs = new LongArrayList();

  /** Twice the coordinate where an item starts to reach, plus one; twice that where it stops. */
  private final LongArrayList edges = new LongArrayList();

  ValueSubsets(IntersectionGraph graph, Seeds seeds, @Nullable ValueGroups groups) {
    this.seeds = seeds;
    this.graph = graph;

    chosen = groups;
  }

  @Override
  public void prepare(Worker worker) {
    graph.settleIndex(worker);
    groups();
  }

  @Override
  public long plan(long limit, Worker worker) {
    prepare(worker);
    cells.clear();
    sets.clear();
    if (seeds.spans.isEmpty()) {
      for (int i = 0; i < seeds.items.size(); i++) {
        int known = seeds.spans.size();
        graph.runs(seeds.items.getInt(i), EVERYWHERE, seeds.spans);
        if (seeds.spans.size() == known) {
          seeds.singles.add(seeds.items.getInt(i));
        }
      }
    }
    for (int i = 0; i < seeds.spans.size(); i++) {
      seeds.spans.set(i, groups().widen(seeds.spans.getLong(i)));
    }
    seeds.mergeSpans(Integer.MAX_VALUE, Team.ALONE);
    plannedSets.clear(groups().setCount());
    long total = 0;
    for (int i = 0; i < seeds.spans.size() && total <= limit; i++) {
      if (graph.stopsAt(i)) {
        return TOO_LARGE;
      }
      total += planSpan(seeds.spans.getLong(i), limit - total, worker);
    }
    return total > limit ? TOO_LARGE : total;
  }

  @Override
  public int jobs() {
    return cells.size() + sets.size();
  }

  @Override
  public void gather(int job, Worker worker) {
    if (job >= cells.size()) {
      gatherSet(sets.getInt(job - cells.size()), worker);
      return;
    }
    graph.reaching(cells.getLong(job), worker.subset.items);
    worker.distinct(worker.subset.items, graph.size());
  }

  private void gatherSet(int set, Worker worker) {
    for (int value : groups().set(set)) {
      graph.reaching(Span.of(value, value), worker.subset.items);
    }
    worker.distinct(worker.subset.items, graph.size());
  }

  /** Sweeps a span, and plans each stretch over which the same items are present. */
  private long planSpan(long span, long limit, Worker worker) {
    findEdges(span, worker);
    long total = 0;
    int present = 0;
    for (int i = 0; i + 1 < edges.size() && total <= limit; i++) {
      present += (edges.getLong(i) & 1) == 1 ? 1 : -1;
      long from = edges.getLong(i) >> 1;
      long to = edges.getLong(i + 1) >> 1;
      if (present > 0 && from < to) {
        total += planStretch(from, to, present, worker);
      }
    }
    return total;
  }

  private long planStretch(long from, long to, int present, Worker worker) {
    long total = 0;
    long unlisted = from;
    for (long value = groups().nextListed(from); value < to; ) {
      int set = groups().setOf((int) value);
      if (plannedSets.add(set)) {
        sets.add(set);
        worker.subset.items.clear();
        gatherSet(set, worker);
        total += worker.subset.size();
      }
      unlisted += value == unlisted ? 1 : 0;
      value = groups().nextListed(value + 1);
    }
    if (unlisted < to) {
      cells.add(groups().cell((int) unlisted));
      total += present;
    }
    return total;
  }

  private void findEdges(long span, Worker worker) {
    found.clear();
    graph.reaching(span, found);
    worker.distinct(found, graph.size());
    edges.clear();
    for (int i = 0; i < found.size(); i++) {
      runs.clear();
      graph.runs(found.getInt(i), span, runs);
      for (int run = 0; run < runs.size(); run++) {
        long cells = groups().widen(runs.getLong(run));
        if (run > 0 && 2L * Span.low(cells) <= edges.getLong(edges.size() - 1)) {
          edges.size(edges.size() - 1);
        } else {
          edges.add(2L * Span.low(cells) + 1);
        }
        edges.add(2 * (Span.high(cells) + 1L));
      }
    }
    LongArrays.quickSort(edges.elements(), 0, edges.size());
  }

  /** By default a group is as wide as the median item, so an item reaches about two. */
  private ValueGroups groups() {
    if (chosen == null) {
      long[] widths = new long[graph.size()];
      Arrays.setAll(widths, item -> width(graph.boxes().span(item, 0)));
      Arrays.sort(widths);
      long median = widths.length == 0 ? 0 : widths[widths.length / 2];
      chosen = ValueGroups.ofWidth((int) Math.max(2, Math.min(Integer.MAX_VALUE, median)));
    }
    return chosen;
  }

  private static long width(long span) {
    return (long) Span.high(span) - Span.low(span) + 1;
  }
}
