package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.schedule.Schedule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * More passes of list scheduling after the priority rule has failed. They mend plans with wide
 * windows in a few passes or seldom at all, so the weight soon falls.
 */
public final class Retrying implements Improver {
  /** The work for each task and use, a dozen passes' worth, after which the weight halves. */
  private static final int PATIENCE = 24;

  private final SolveContext context;
  private final @Nullable Schedule late;
  private final Lane lane;

  Retrying(SolveContext context, @Nullable Schedule late) {
    this.context = context;
    this.late = late;
    lane =
        context
            .rounds()
            .lane(own -> Construction.after(late, context, own.incumbent, own.budget)::retry);
  }

  /** Makes the first few passes on the solving thread, for a search that gives it no turns. */
  public void tryBriefly() {
    Construction.after(late, context, context.incumbent(), context.budget()).mend();
  }

  @Override
  public int weight() {
    long period = (long) PATIENCE * (context.plan().size + context.plan().useTask.length);
    return context.incumbent().hasSolution() ? 0 : FULL >> Math.min(3, lane.budget.work() / period);
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    return context.width().share(List.of(lane), work);
  }
}
