package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.improve.SolveContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lanes that improve distant windows of one schedule. Their patches are merged in the lanes' order,
 * and the whole is shifted and indexed again only once the windows have cost as much as that does.
 */
final class WindowLanes {
  private final SolveContext context;
  private final long indexingWork;
  private final List<ScheduleSegment> segments = new ArrayList<>();
  private final List<LaneSearch> searchers;
  private @Nullable MergedSchedule merged;

  /** Into how many segments the next index is cut. */
  private int wanted;

  private long saved;
  private long workAtIndex;

  WindowLanes(SolveContext context, long indexingWork, List<LaneSearch> searchers) {
    this.context = context;
    this.indexingWork = indexingWork;
    this.searchers = searchers;
  }

  /**
   * Takes up a better incumbent, once it has saved the work for that.
   *
   * @param lanes how many lanes the round has room for
   * @return how many can run
   */
  int prepare(long work, int lanes) {
    wanted = lanes;
    if (merged == null || context.incumbent().cost() < merged.indexed.cost) {
      saved += work;
      if (merged != null && saved < indexingWork) {
        return 0;
      }
      saved = 0;
      int[] starts = context.starts(context.incumbent().solution().orElseThrow());
      begin(IndexedSchedule.of(context.timing(), starts, context.budget()));
    }
    return segments.size();
  }

  /** One lane's turn. */
  boolean advance(int lane, long until) {
    ScheduleSegment segment = segments.get(lane);
    searchers.get(lane).loop.run(segment, () -> !segment.isUsedUp(), until);
    return true;
  }

  void merge() {
    MergedSchedule whole = Objects.requireNonNull(merged);
    for (ScheduleSegment segment : segments) {
      segment.handOver().forEach(patch -> whole.add(patch, context.budget()));
    }
    if (work() - workAtIndex >= 2 * indexingWork
        || segments.stream().allMatch(ScheduleSegment::isUsedUp)) {
      begin(whole.reindex(context.budget()));
    }
  }

  private void begin(IndexedSchedule indexed) {
    if (indexed.cost < context.incumbent().cost()) {
      context.budget().spend(indexingWork / 2);
      context.incumbent().offer(context.values(indexed.starts));
    }
    merged = new MergedSchedule(indexed);
    workAtIndex = work();
    segments.clear();
    for (int lane = 0; lane < wanted; lane++) {
      segments.add(new ScheduleSegment(searchers.get(lane), merged, lane, wanted, indexingWork));
    }
  }

  private long work() {
    return searchers.stream().mapToLong(searcher -> searcher.budget.work()).sum();
  }
}
