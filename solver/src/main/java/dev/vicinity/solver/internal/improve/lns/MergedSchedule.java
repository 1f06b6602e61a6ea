package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Network;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** An indexed schedule with the patches that have been merged into it. It is always valid. */
final class MergedSchedule {
  final IndexedSchedule indexed;
  final ReservedSpans reserved = new ReservedSpans();
  private final int[] starts;

  MergedSchedule(IndexedSchedule indexed) {
    this.indexed = indexed;
    starts = indexed.starts.clone();
  }

  /**
   * Merges a patch if it is still valid, and says whether it was. Patches whose spans do not meet
   * cannot clash on a resource, but a link can reach from one to another.
   */
  boolean add(Patch patch, Budget budget) {
    budget.spend(patch.tasks().intStream().mapToLong(indexed::degree).sum() / 4);
    if (reserved.freeFrom(patch.from()) > patch.from()
        || reserved.freeTo(patch.from()) < patch.to()) {
      return false;
    }
    for (int k = 0; k < patch.tasks().size(); k++) {
      starts[patch.tasks().getInt(k)] = patch.starts().getInt(k);
    }
    boolean valid = patch.tasks().intStream().allMatch(this::keepsLinks);
    if (valid) {
      reserved.add(patch);
    } else {
      patch.tasks().forEach(task -> starts[task] = indexed.start(task));
    }
    return valid;
  }

  /** A new index of the patched schedule. Nothing may be added afterwards. */
  IndexedSchedule reindex(Budget budget) {
    return reserved.isEmpty() ? indexed : IndexedSchedule.of(indexed.timing, starts, budget);
  }

  private boolean keepsLinks(int task) {
    int[] duration = indexed.plan.duration;
    return holds(indexed.plan.forward, task, other -> starts[other])
        && holds(indexed.plan.backward, task, other -> -starts[other] - duration[other]);
  }

  private static boolean holds(Network network, int task, IntUnaryOperator start) {
    return IntStream.range(network.first[task], network.first[task + 1])
        .allMatch(
            arc ->
                start.applyAsInt(task) + network.lag[arc] <= start.applyAsInt(network.head[arc]));
  }
}
