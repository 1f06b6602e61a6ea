package dev.vicinity.solver;

/** Which open variable of a {@link Phase} to branch on. A tie goes to the first. */
public enum VariableChoice {
  /** The first. */
  INPUT_ORDER,
  /** The one with the fewest values. */
  FIRST_FAIL,
  /** The one with the most values. */
  ANTI_FIRST_FAIL,
  /** The one with the least minimum. */
  SMALLEST,
  /** The one with the greatest maximum. */
  LARGEST,
  /** The one that the model's constraints mention most. */
  OCCURRENCE,
  /** The one with the fewest values, and of those the one that is mentioned most. */
  MOST_CONSTRAINED,
  /** The one with the widest gap between its two least values. */
  MAX_REGRET,
  /** The one with the fewest values for its mentions and its failed branches together. */
  DOM_W_DEG
}
