package dev.vicinity.formats.internal.read;

/**
 * One entry in a cell of predecessors.
 *
 * @param row the predecessor
 * @param fromFinish whether the lag counts from the predecessor's finish, or else its start
 * @param toFinish whether it holds back the waiting task's finish, or else its start
 * @param lag the least time between the two, which may be negative
 */
record Link(int row, boolean fromFinish, boolean toFinish, int lag) {
  static Link after(int row) {
    return new Link(row, true, false, 0);
  }

  boolean isPlain() {
    return fromFinish && !toFinish && lag == 0;
  }

  /** Durations are fixed, so every type of link is a lag between the two starts. */
  long betweenStarts(int[] durations, int waiting) {
    return (long) lag + (fromFinish ? durations[row] : 0) - (toFinish ? durations[waiting] : 0);
  }
}
