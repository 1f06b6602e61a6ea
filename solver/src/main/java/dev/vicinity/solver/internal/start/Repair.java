package dev.vicinity.solver.internal.start;

import dev.vicinity.solver.internal.construct.Construction;
import dev.vicinity.solver.internal.improve.Workshop;
import dev.vicinity.solver.internal.plan.Timing;
import dev.vicinity.solver.internal.search.GuidedDive;
import java.util.Optional;

/** Finds a solution near an answer that is not valid, with an effort in proportion to its size. */
public final class Repair {
  private Repair() {}

  /** Keeps the order of a plain schedule, or else as many values as propagation allows. */
  public static Optional<int[]> of(Workshop shop, Hint hint) {
    Optional<int[]> reordered =
        shop.isPlanExact()
            ? Construction.near(shop, wishes(shop, hint)).map(shop::values)
            : Optional.empty();
    return reordered.or(() -> GuidedDive.solve(shop, hint.values));
  }

  /** A task with no start wishes to follow its predecessors. */
  private static int[] wishes(Workshop shop, Hint hint) {
    int[] starts = shop.starts(hint.values);
    Timing timing = shop.timing();
    for (int task = 0; task < starts.length; task++) {
      long wish = Math.min(starts[task], timing.latestStart(task));
      starts[task] = (int) Math.max(timing.earliestStart(task), wish);
    }
    return starts;
  }
}
