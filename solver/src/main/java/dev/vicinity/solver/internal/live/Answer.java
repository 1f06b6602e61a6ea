package dev.vicinity.solver.internal.live;

import org.jspecify.annotations.Nullable;

/** How a call that may move tasks ended. */
public final class Answer {
  /** The handle of no task. */
  public static final long NO_TASK = 0;

  static final long[] NO_MOVES = {};
  static final Answer UNDECIDED = new Answer(false, NO_TASK, NO_MOVES, null);

  public final boolean accepted;
  public final long task;

  /** A handle, an old start and a new one for each task that moved, by handle. */
  public final long[] moves;

  public final @Nullable Refusal refusal;

  private Answer(boolean accepted, long task, long[] moves, @Nullable Refusal refusal) {
    this.accepted = accepted;
    this.task = task;
    this.moves = moves;
    this.refusal = refusal;
  }

  static Answer accepted(long task, long[] moves) {
    return new Answer(true, task, moves, null);
  }

  static Answer refused(Refusal refusal) {
    return new Answer(false, NO_TASK, NO_MOVES, refusal);
  }
}
