package dev.vicinity.bench.internal.live;

/**
 * Takes bookings. Those that it holds have the places 0 to size - 1, and the last takes the place
 * of one that is cancelled.
 */
interface Desk extends AutoCloseable {
  /** What a query answers if there is no room. */
  long NONE = -1;

  /** What became of a request. */
  enum Answer {
    PLACED,
    MOVED,
    REFUSED,
    UNDECIDED
  }

  /** The first start that fits between two times with nothing moved, or {@link #NONE}. */
  long earliestStart(int resource, long from, long to, int length, int height);

  /** Asks for a booking between two times. */
  Answer add(int resource, long from, long to, int length, int height);

  void cancel(int place);

  int size();

  @Override
  default void close() {}
}
