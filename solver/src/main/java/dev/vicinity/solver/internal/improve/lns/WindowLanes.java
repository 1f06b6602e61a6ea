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
  private final long fee;
  private final List<ScheduleSegment> stretches = new ArrayList<>();
  private final List<Explorer> explorers;
  private @Nullable MergedSchedule patchwork;
  private long saved;
  private long workAtSurvey;

  WindowLanes(SolveContext context, long fee, List<Explorer> explorers) {
    this.context = context;
    this.fee = fee;
    this.explorers = explorers;
  }

  /** Takes up another method's better schedule once it has saved for that. Says if it can work. */
  boolean prepare(Wiring wiring, long work) {
    if (patchwork == null || context.incumbent().cost() < patchwork.survey.cost) {
      saved += work;
      if (patchwork != null && saved < fee) {
        return false;
      }
      saved = 0;
      begin(Survey.of(wiring, context.incumbent().solution().orElseThrow(), context.budget()));
    }
    return true;
  }

  /** One lane's turn. */
  boolean advance(int lane, long until) {
    explorers.get(lane).explore(stretches.get(lane), Long.MIN_VALUE, until);
    return true;
  }

  void merge() {
    MergedSchedule merged = Objects.requireNonNull(patchwork);
    for (ScheduleSegment stretch : stretches) {
      stretch.handOver().forEach(patch -> merged.add(patch, context.budget()));
    }
    boolean due =
        work() - workAtSurvey >= 2 * fee || stretches.stream().allMatch(ScheduleSegment::isSpent);
    if (due) {
      begin(merged.resurvey(context.budget()));
    }
  }

  private void begin(Survey survey) {
    if (survey.cost < context.incumbent().cost()) {
      context.budget().spend(fee / 2);
      context.incumbent().offer(survey.values);
    }
    patchwork = new MergedSchedule(survey);
    workAtSurvey = work();
    stretches.clear();
    for (int lane = 0; lane < explorers.size(); lane++) {
      stretches.add(
          new ScheduleSegment(explorers.get(lane), patchwork, lane, explorers.size(), fee));
    }
  }

  private long work() {
    return explorers.stream().mapToLong(explorer -> explorer.budget.work()).sum();
  }
}
