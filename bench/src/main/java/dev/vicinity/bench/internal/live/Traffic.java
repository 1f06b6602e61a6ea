package dev.vicinity.bench.internal.live;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Seeded calls to a desk. Half are queries. The others add a booking while the desk is short of its
 * number, and otherwise cancel a random one. Desks that give the same answers get the same calls.
 */
final class Traffic {
  static final int RESOURCES = 4;
  static final int CAPACITY = 20;

  /** The minutes that a query, or a flexible booking, may range over. */
  static final int WINDOW = 300;

  static final int SHORTEST = 10;
  static final int LONGEST = 50;
  static final int TALLEST = 3;

  /** The percentage of all the capacity that the bookings take. */
  static final int OCCUPANCY = 60;

  /** How many requests had each {@link Desk.Answer} since the desk was filled. */
  final long[] answers = new long[Desk.Answer.values().length];

  /** The first minute that a call may name. */
  long now;

  private final Desk desk;
  private final int bookings;
  private final int flexible;
  private final int horizon;
  private final SplittableRandom random;

  /**
   * Fills a desk.
   *
   * @param flexible the percentage of the requests that have a window; the others name their start
   */
  Traffic(Desk desk, int bookings, int flexible, long seed) {
    this.desk = desk;
    this.bookings = bookings;
    this.flexible = flexible;
    horizon = horizon(bookings);
    random = new SplittableRandom(seed);
    while (desk.size() < bookings) {
      request(random.nextLong(), true);
    }
    Arrays.fill(answers, 0);
  }

  /** The minutes that so many bookings are spread over. */
  static int horizon(int bookings) {
    long area = (long) bookings * (SHORTEST + LONGEST) * (1 + TALLEST) / 4;
    return Math.toIntExact(100 * area / (RESOURCES * CAPACITY * OCCUPANCY));
  }

  /** Makes one call, and returns a number that stands for its answer. */
  long call() {
    long bits = random.nextLong();
    if ((bits & 1) == 0) {
      return request(bits, false);
    }
    if (desk.size() < bookings) {
      return request(bits, true);
    }
    desk.cancel(draw(bits, 32, 32, bookings));
    return 0;
  }

  /** One random long makes the whole request, so that drawing it is a small part of a call. */
  @SuppressWarnings("EnumOrdinal")
  private long request(long bits, boolean booking) {
    int resource = draw(bits, 1, 2, RESOURCES);
    int length = SHORTEST + draw(bits, 3, 12, LONGEST - SHORTEST + 1);
    int height = 1 + draw(bits, 15, 8, TALLEST);
    long from = now + draw(bits, 32, 32, horizon);
    if (!booking) {
      return desk.earliestStart(resource, from, from + WINDOW, length, height);
    }
    long to = from + (draw(bits, 23, 9, 100) < flexible ? WINDOW : length);
    int answer = desk.add(resource, from, to, length, height).ordinal();
    answers[answer]++;
    return answer;
  }

  /** Scales some of the bits to a number under a bound. */
  private static int draw(long bits, int first, int count, int bound) {
    return (int) ((((bits >>> first) & ((1L << count) - 1)) * bound) >>> count);
  }
}
