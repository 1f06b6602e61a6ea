package dev.vicinity.solver;

import dev.vicinity.solver.internal.live.Answer;
import java.util.ArrayList;
import java.util.List;

/**
 * The answer of a {@link LiveSchedule} to a call that may move tasks. Unless the call was accepted,
 * it changed nothing. An admission never changes, whatever its schedule does later.
 */
public final class Admission {
  /** A task's start before the call, and after it. */
  public record Move(long task, long from, long to) {}

  private final Answer answer;

  Admission(Answer answer) {
    this.answer = answer;
  }

  /** Whether the schedule now has the change. */
  public boolean isAccepted() {
    return answer.accepted;
  }

  /** Whether it is proved that no moves would make room. */
  public boolean isRefused() {
    return answer.refusal != null;
  }

  /** Whether the search ended, as a rule at its work limit, with neither a schedule nor a proof. */
  public boolean isUndecided() {
    return !isAccepted() && !isRefused();
  }

  /**
   * The handle of the task that was added or changed. For a link, that is its second task.
   *
   * @throws IllegalStateException if the call was not accepted, or set a capacity
   */
  public long task() {
    if (answer.task == Answer.NO_TASK) {
      throw new IllegalStateException(
          isAccepted() ? "a change of capacity has no task" : "there is no task: " + this);
    }
    return answer.task;
  }

  /** The tasks whose starts the call changed, by handle. A new task is not among them. */
  public List<Move> moves() {
    if (answer.moves.length == 0) {
      return List.of();
    }
    List<Move> moves = new ArrayList<>();
    for (int k = 0; k < answer.moves.length; k += 3) {
      moves.add(new Move(answer.moves[k], answer.moves[k + 1], answer.moves[k + 2]));
    }
    return List.copyOf(moves);
  }

  /**
   * What blocks the call.
   *
   * @throws IllegalStateException if it was not refused
   */
  public LiveConflict conflict() {
    if (answer.refusal == null) {
      throw new IllegalStateException("there is no conflict: " + this);
    }
    return new LiveConflict(answer.refusal);
  }

  @Override
  public String toString() {
    if (!isAccepted()) {
      return isRefused() ? "refused, as " + conflict() : "undecided within the work limit";
    }
    String task = answer.task == Answer.NO_TASK ? "" : " task " + answer.task;
    int moved = answer.moves.length / 3;
    return "accepted"
        + task
        + (moved == 0 ? "" : ", moving " + moved + (moved == 1 ? " task" : " tasks"));
  }
}
