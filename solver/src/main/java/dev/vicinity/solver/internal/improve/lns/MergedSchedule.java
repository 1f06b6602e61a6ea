package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Arrays;

/** A surveyed schedule with the patches that have been merged into it. It is always valid. */
final class MergedSchedule {
  final Survey survey;
  final ReservedSpans claims = new ReservedSpans();
  private final int[] values;

  MergedSchedule(Survey survey) {
    this.survey = survey;
    values = survey.values.clone();
  }

  /**
   * Merges a patch if it is still valid, and says whether it was. Patches whose spans do not meet
   * cannot clash on a resource, but a link can reach from one to another.
   */
  boolean add(Patch patch, Budget budget) {
    Wiring wiring = survey.wiring;
    budget.spend(patch.tasks().intStream().mapToLong(wiring::degree).sum() / 4);
    if (claims.freeFrom(patch.from()) > patch.from() || claims.freeTo(patch.from()) < patch.to()) {
      return false;
    }
    for (int k = 0; k < patch.tasks().size(); k++) {
      values[wiring.problem.start[patch.tasks().getInt(k)]] = patch.starts().getInt(k);
    }
    boolean valid =
        patch
            .tasks()
            .intStream()
            .allMatch(task -> hold(wiring.incoming, task) && hold(wiring.outgoing, task));
    if (valid) {
      claims.add(patch);
    } else {
      patch.tasks().forEach(task -> values[wiring.problem.start[task]] = survey.start(task));
    }
    return valid;
  }

  /** A survey of the patched schedule. Nothing may be added afterwards. */
  Survey resurvey(Budget budget) {
    return claims.isEmpty() ? survey : Survey.of(survey.wiring, values, budget);
  }

  private boolean hold(Groups links, int task) {
    return Arrays.stream(links.members, links.first[task], links.first[task + 1])
        .allMatch(link -> survey.wiring.holds(link, values));
  }
}
