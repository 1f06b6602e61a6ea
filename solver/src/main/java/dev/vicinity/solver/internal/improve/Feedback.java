package dev.vicinity.solver.internal.improve;

/**
 * What came of one neighbourhood.
 *
 * @param gain how much nearer it brought a better solution, on a scale that the search chooses
 * @param fit whether its size should change
 */
public record Feedback(double gain, Fit fit) {
  /** There was nothing to search. */
  public static final Feedback SKIPPED = new Feedback(0, Fit.RIGHT);

  /** How the size suited the search. */
  public enum Fit {
    TOO_SMALL,
    RIGHT,
    TOO_LARGE
  }

  /** With no gain, one that was searched to the end is too small, and an unsolved one too large. */
  public static Feedback of(double gain, boolean solved, boolean exhausted) {
    if (gain > 0) {
      return new Feedback(gain, Fit.RIGHT);
    }
    return new Feedback(0, exhausted ? Fit.TOO_SMALL : solved ? Fit.RIGHT : Fit.TOO_LARGE);
  }
}
