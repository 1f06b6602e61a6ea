package dev.vicinity.cli.internal.tune;

/** How one run ended, and how long it took. */
public record Lap(Ending ending, long nanos) {
  /** Only a finished lap did the same job as the defaults. */
  public enum Ending {
    FINISHED,
    CUT_OFF,
    OTHER_ANSWER
  }
}
