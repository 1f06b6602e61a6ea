package dev.vicinity.filters.disjunctive;

import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.SortBuffer;
import dev.vicinity.filters.internal.TaskFacts;
import dev.vicinity.filters.internal.TaskTable;
import java.util.Set;

/**
 * Explains {@link Sequencing}, in O(k log k) on k tasks. It reads the windows of that time again,
 * and takes the simplest rule that gives the bound in question, which may be weaker than the one
 * that was deduced.
 */
final class SequencingReasons {
  // What a note says was deduced for its task, or for the block that the task is in.
  static final int START = 0;
  static final int END = 1;
  static final int NO_ROOM = 2;
  static final int OVERLOAD = 3;

  private static final int KIND_BITS = 2;

  private final Machine machine;
  private final TaskFacts forward;
  private final TaskFacts backward;
  private final SortBuffer byStart = new SortBuffer();
  private final Deductions deductions = new Deductions(Set.of());

  /** The tasks in the direction in which the claim raises a start, and in the other. */
  private final Rivals ahead;

  private final Rivals behind;
  private long[] latestEnds = new long[0];
  private int[] candidates = new int[0];
  private boolean mirrored;

  SequencingReasons(Machine machine) {
    this.machine = machine;
    forward = new TaskFacts(machine.tasks, true);
    backward = new TaskFacts(machine.tasks, false);
    ahead = new Rivals(forward, machine.shortestTurn());
    behind = new Rivals(backward, machine.shortestTurn());
  }

  static int note(int task, int kind) {
    return task << KIND_BITS | kind;
  }

  boolean explain(Reason reason) {
    int task = reason.note() >> KIND_BITS;
    int kind = reason.note() & ((1 << KIND_BITS) - 1);
    int row = read(reason, task, kind == END ? backward : forward);
    if (kind == OVERLOAD) {
      mirror();
      return ahead.explainOverload(reason);
    }
    if (kind == NO_ROOM) {
      return explainNoRoom(reason, task, row);
    }
    long length = ahead.windows.length[row];
    long start =
        kind == START ? reason.to() + 1 : 1 - reason.from() - (forward.isRigid(task) ? length : 0);
    forward.runs(reason, task, machine.shortestTurn());
    return explainStart(reason, ahead, behind, row, start);
  }

  /** Supposes that the task needs a turn, and explains two bounds that are too close for one. */
  private boolean explainNoRoom(Reason reason, int task, int row) {
    Windows windows = ahead.windows;
    TaskTable tasks = machine.tasks;
    long length = windows.length[row];
    if (forward.minDuration(reason, task) < length) {
      reason.atLeast(tasks.presence(task), 1);
    } else {
      forward.lasts(reason, task, machine.shortestTurn());
    }
    mirror();
    if (!deductions.apply(windows, behind.windows)) {
      return ahead.explainOverload(reason);
    }
    int image = behind.windows.imageOf(row);
    if (windows.startFrom[row] > windows.latestStart[row]) {
      ahead.startsBy(reason, row, windows.latestStart[row]);
      return explainStart(reason, ahead, behind, row, windows.latestStart[row] + 1);
    }
    if (windows.endBy[row] < windows.earliestEnd[row]) {
      ahead.endsFrom(reason, row, windows.earliestEnd[row]);
      return explainStart(reason, behind, ahead, image, 1 - windows.earliestEnd[row]);
    }
    ahead.lasts(reason, row);
    long start = windows.endBy[row] - length + 1;
    return explainStart(reason, ahead, behind, row, start)
        && explainStart(reason, behind, ahead, image, -windows.endBy[row]);
  }

  /** Says why a row starts no earlier than a time, given that it needs a turn. */
  private boolean explainStart(Reason reason, Rivals side, Rivals other, int row, long start) {
    Windows windows = side.windows;
    if (start <= windows.earliestStart[row]) {
      side.facts.startsFrom(reason, side.tasks[row], start);
      return true;
    }
    if (side.explainNotLast(reason, row, start - 1, windows.earliestEnd[row])) {
      side.endsFrom(reason, row, windows.earliestEnd[row]);
      return true;
    }
    mirror();
    int image = other.rowOf(side.tasks[row]);
    if (other.explainNotLast(reason, image, other.windows.latestStart[image], 1 - start)) {
      other.startsBy(reason, image, other.windows.latestStart[image]);
      return true;
    }
    return side.explainEdge(reason, row, start);
  }

  /** Reads one task and those that surely needed a turn, and returns the row of that one. */
  private int read(Reason reason, int task, TaskFacts facts) {
    Subset items = reason.items();
    if (candidates.length < items.size()) {
      candidates = new int[items.size() + items.size() / 2];
      latestEnds = new long[candidates.length];
    }
    byStart.clear();
    for (int i = 0; i < items.size(); i++) {
      int item = items.item(i);
      if (item == task
          || (facts.isPresent(reason, item)
              && facts.minDuration(reason, item) >= machine.shortestTurn())) {
        candidates[i] = item;
        latestEnds[i] = facts.latestEnd(reason, item);
        byStart.add(facts.earliestStart(reason, item), i);
      }
    }
    byStart.sort();
    ahead.clear(facts, byStart.size());
    behind.clear(facts == forward ? backward : forward, byStart.size());
    mirrored = false;
    int row = 0;
    for (int i = 0; i < byStart.size(); i++) {
      int item = candidates[byStart.index(i)];
      row = item == task ? i : row;
      ahead.add(reason, item, byStart.key(i), latestEnds[byStart.index(i)]);
    }
    return row;
  }

  /** Sorts the windows and makes their mirror image, which the commonest reasons do not need. */
  private void mirror() {
    if (!mirrored) {
      mirrored = true;
      ahead.windows.sort();
      behind.mirror(ahead);
    }
  }
}
