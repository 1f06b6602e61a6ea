package dev.vicinity.bench.internal.contest;

import java.util.OptionalDouble;

/**
 * One solver's run on one file.
 *
 * @param inTime what it had reported by the limit, which is scored
 * @param last all that it reported, late or not, which must be true
 * @param first the seconds to its first solution, if that came in time
 */
public record Attempt(
    Answer inTime, Answer last, OptionalDouble first, double seconds, Ending ending) {
  /** How a run ended. */
  public enum Ending {
    FINISHED(""),
    OVERRAN("killed for overrunning"),
    SWELLED("killed for its memory"),
    CRASHED("crashed"),
    REJECTED("failed the checker");

    public final String remark;

    Ending(String remark) {
      this.remark = remark;
    }
  }
}
