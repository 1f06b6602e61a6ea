package dev.vicinity.choco;

/**
 * A task on a {@link Resource}. Each number is the position of one of that resource's variables.
 *
 * @param end {@link #IMPLIED} if the duration is a constant and nothing has to tie the end to it
 * @param signed whether the height may be negative, in which case it counts as 0
 */
record Job(int start, int duration, int end, int presence, int height, boolean signed) {
  static final int IMPLIED = -1;

  boolean hasEnd() {
    return end != IMPLIED;
  }
}
