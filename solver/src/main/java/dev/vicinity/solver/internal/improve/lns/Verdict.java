package dev.vicinity.solver.internal.improve.lns;

/**
 * What came of one neighbourhood.
 *
 * @param gain how much nearer it brought a better solution, on a scale of its site's own
 * @param fit whether its size should change
 */
record Verdict(double gain, Fit fit) {
  /** There was nothing to search. */
  static final Verdict VOID = new Verdict(0, Fit.RIGHT);

  enum Fit {
    TOO_SMALL,
    RIGHT,
    TOO_LARGE
  }

  /**
   * A search that ran out of nodes with no gain had too little; one that found nothing, too much.
   */
  static Verdict of(double gain, boolean solved, boolean exhausted) {
    if (gain > 0) {
      return new Verdict(gain, Fit.RIGHT);
    }
    return new Verdict(0, exhausted ? Fit.TOO_SMALL : solved ? Fit.RIGHT : Fit.TOO_LARGE);
  }
}
