package dev.vicinity.solver;

import dev.vicinity.solver.internal.live.Refusal;
import java.util.List;
import java.util.function.LongFunction;

/** Why a {@link LiveSchedule} refused a call. It describes the schedule as it was then. */
public final class LiveConflict {
  /** A time at which the call would put a load on a resource that is above its capacity. */
  public record Overload(int resource, long time, long load, int capacity) {}

  private final Refusal refusal;

  LiveConflict(Refusal refusal) {
    this.refusal = refusal;
  }

  /**
   * The handles of the tasks that block the call, in ascending order. If the conflict {@linkplain
   * #isComplete is complete}, the call would be refused even with all others removed, the tasks
   * that it names aside. Some of them may be spare. There are none if a window or a calendar is
   * reason enough.
   */
  public long[] tasks() {
    return refusal.tasks();
  }

  /**
   * Where the starts that were tried meet too much load. Empty if windows and links rule them out.
   */
  public List<Overload> overloads() {
    return refusal.excesses().stream()
        .map(at -> new Overload(at.resource(), at.time(), at.load(), at.capacity()))
        .toList();
  }

  /** False if the window crosses more than 64 obstacles, of which only the first are listed. */
  public boolean isComplete() {
    return refusal.isComplete();
  }

  /** The reason, in one line. */
  public String message() {
    return message(Long::toString);
  }

  /** The same, with each point in time as {@code time} writes it: as a date, say. */
  public String message(LongFunction<String> time) {
    return refusal.message(time);
  }

  @Override
  public String toString() {
    return message();
  }
}
