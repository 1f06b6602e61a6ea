package dev.vicinity.solver.internal.improve.region;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;

/** One try at a region, which may last for several rounds. It belongs to one lane. */
interface Attempt {
  /** What a try came to. */
  sealed interface Finding {}

  /** The region's spot gives way to these, once the tasks have moved to the starts. */
  record Moved(IntList tasks, IntList starts, List<Spot> left) implements Finding {
    static Moved of(RegionProblem problem, int[] starts) {
      return new Moved(IntList.of(problem.tasks), IntList.of(starts), problem.spots(starts));
    }

    static Moved nothing(List<Spot> left) {
      return new Moved(IntList.of(), IntList.of(), left);
    }
  }

  /** These tasks have no schedule within their windows, so the whole problem has none. */
  record Refuted(IntList tasks) implements Finding {}

  /** Goes on until the lane's work reaches a mark. Returns nothing if it needs more. */
  Optional<Finding> advance(long until);
}
