package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The uses and links of each task, with their sizes in a given solution. So a model with optional
 * tasks or variable sizes is rescheduled as the plain one that its other values leave.
 */
final class Wiring {
  final Problem problem;
  final Groups uses;
  final Groups outgoing;
  final Groups incoming;

  Wiring(Problem problem) {
    this.problem = problem;
    uses = new Groups(problem.useTask, problem.tasks());
    outgoing = new Groups(problem.linkFrom, problem.tasks());
    incoming = new Groups(problem.linkTo, problem.tasks());
  }

  boolean isPresent(int task, int[] values) {
    return Term.value(problem.presence[task], values) == 1;
  }

  int start(int task, int[] values) {
    return values[problem.start[task]];
  }

  int duration(int task, int[] values) {
    return Term.value(problem.duration[task], values);
  }

  int end(int task, int[] values) {
    return start(task, values) + duration(task, values);
  }

  /** What a use takes. A task of zero duration takes its turn on a strict resource alone. */
  int height(int use, int[] values) {
    boolean counts =
        duration(problem.useTask[use], values) > 0 || problem.isStrict(problem.useResource[use]);
    return counts ? Term.value(problem.useHeight[use], values) : 0;
  }

  /** A link's lag between the starts. */
  long lag(int link, int[] values) {
    long anchor = problem.linkFromEnd.get(link) ? duration(problem.linkFrom[link], values) : 0;
    return anchor + problem.linkLag[link];
  }

  /** Whether a link holds, or has an absent end. */
  boolean holds(int link, int[] values) {
    int from = problem.linkFrom[link];
    int to = problem.linkTo[link];
    return !isPresent(from, values)
        || !isPresent(to, values)
        || start(from, values) + lag(link, values) <= start(to, values);
  }

  /** The present tasks by their starts, those of zero duration first in a tie. */
  int[] byStart(int[] values) {
    IntStream points = IntStream.range(0, problem.tasks()).filter(t -> duration(t, values) == 0);
    IntStream others = IntStream.range(0, problem.tasks()).filter(t -> duration(t, values) > 0);
    long[] keys =
        IntStream.concat(points, others)
            .filter(task -> isPresent(task, values))
            .mapToLong(task -> Pair.of(start(task, values), task))
            .toArray();
    // This sort looks at the times alone, and keeps the order of a tie.
    KeySort.sort(keys, 0, keys.length);
    return Arrays.stream(keys).mapToInt(Pair::second).toArray();
  }

  /** Visits a task's members of one of the groups. */
  static void forEach(Groups groups, int task, IntConsumer action) {
    for (int k = groups.first[task]; k < groups.first[task + 1]; k++) {
      action.accept(groups.members[k]);
    }
  }

  /** A task's uses and links, as a measure of the work of handling it. */
  int degree(int task) {
    return uses.size(task) + outgoing.size(task) + incoming.size(task);
  }
}
