package dev.vicinity.filters.disjunctive;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.SortBuffer;
import dev.vicinity.filters.internal.TaskTable;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rules in both directions of time, in O(k log k) on k tasks.
 *
 * <p>It cuts the tasks into blocks at the times that no window crosses, and takes each block alone,
 * so the settled part of a schedule costs only its sorting. A task that finds no room becomes
 * absent if it is optional, or gets a zero duration if that exempts it.
 */
final class Sequencing implements Filter {
  private final Machine machine;
  private final TaskTable tasks;
  private final SortBuffer byStart = new SortBuffer();
  private final Deductions deductions;
  private Windows forward = new Windows(0);
  private Windows backward = new Windows(0);
  private @Nullable SequencingReasons reasons;

  Sequencing(Machine machine, Deductions deductions) {
    this.deductions = deductions;
    this.machine = machine;
    tasks = machine.tasks;
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    byStart.clear();
    for (int i = 0; i < subset.size(); i++) {
      int task = subset.item(i);
      if (machine.mayCompete(domains, task)) {
        byStart.add(tasks.earliestStart(domains, task), task);
      }
    }
    byStart.sort();
    int to = 0;
    for (int from = 0; from < byStart.size(); from = to) {
      long reach = Windows.NEVER;
      do {
        reach = Math.max(reach, tasks.latestEnd(domains, byStart.index(to++)));
      } while (to < byStart.size() && byStart.key(to) < reach);
      if (to - from > 1) {
        read(from, to, domains);
        delta.note(SequencingReasons.note(byStart.index(from), SequencingReasons.OVERLOAD));
        if (!deductions.apply(forward, backward) || !write(from, domains, delta)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public boolean explain(Reason reason) {
    if (reasons == null) {
      reasons = new SequencingReasons(machine);
    }
    return reasons.explain(reason);
  }

  private void read(int from, int to, Domains domains) {
    int count = to - from;
    if (forward.capacity() < count) {
      forward = new Windows(count + count / 2);
      backward = new Windows(forward.capacity());
    }
    forward.size = 0;
    for (int i = from; i < to; i++) {
      int task = byStart.index(i);
      int least = tasks.minDuration(domains, task);
      int length = Math.max(least, machine.shortestTurn());
      long start = byStart.key(i);
      long end = tasks.latestEnd(domains, task);
      forward.add(
          start,
          Math.min(tasks.latestStart(domains, task), end - length),
          Math.max(tasks.earliestEnd(domains, task), start + length),
          end,
          length,
          length == least && tasks.isPresent(domains, task));
    }
    forward.sort();
  }

  private boolean write(int from, Domains domains, Delta delta) {
    for (int row = 0; row < forward.size; row++) {
      int task = byStart.index(from + row);
      boolean consistent =
          forward.fits(row)
              ? !forward.sure[row] || narrow(task, row, delta)
              : excuse(task, domains, delta);
      if (!consistent) {
        return false;
      }
    }
    return true;
  }

  private boolean narrow(int task, int row, Delta delta) {
    delta.note(SequencingReasons.note(task, SequencingReasons.START));
    if (!tasks.startNoEarlier(delta, task, forward.startFrom[row])) {
      return false;
    }
    delta.note(SequencingReasons.note(task, SequencingReasons.END));
    return tasks.endNoLater(delta, task, forward.endBy[row]);
  }

  /** Takes the way out that is left to a task with no room. If it has both, either may do. */
  private boolean excuse(int task, Domains domains, Delta delta) {
    delta.note(SequencingReasons.note(task, SequencingReasons.NO_ROOM));
    if (tasks.minDuration(domains, task) >= machine.shortestTurn()) {
      return tasks.makeAbsent(delta, task);
    }
    return !tasks.isPresent(domains, task) || delta.removeAbove(tasks.duration(task), 0);
  }
}
