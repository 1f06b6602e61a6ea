package dev.vicinity.filters.internal;

/** A step function that can be raised and lowered, starting at 0 everywhere. */
public interface Load extends StepFunction {
  /**
   * Adds an amount, which may be negative, to a range, which may be empty.
   *
   * @return the greatest height in the range afterwards, or 0 if nothing changed
   */
  long add(long from, long to, long amount);
}
