package dev.vicinity.engine;

/** One way to choose subsets: a multifunction f of "Self-decomposable Global Constraints". */
interface Decomposer extends SubsetSource {
  /** The result of a plan whose subsets total more than the limit, or that saw the stop signal. */
  long TOO_LARGE = -1;

  /**
   * Chooses the subsets around the rule's seeds, which must then stay as they are for the wave.
   *
   * @return about how many items the subsets total, or {@link #TOO_LARGE}
   */
  long plan(long limit, Worker worker);

  /** Builds what the plans will need. */
  void prepare(Worker worker);
}
