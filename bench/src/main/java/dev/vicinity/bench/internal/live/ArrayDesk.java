package dev.vicinity.bench.internal.live;

/** The yardstick: an int for each minute of each resource. It never moves a booking. */
final class ArrayDesk implements Desk {
  private static final int FIELDS = 4;

  private final int[][] loads;

  /** The resource, start, length and height of each booking. */
  private final int[] bookings;

  private int size;

  ArrayDesk(int most) {
    loads = new int[Traffic.RESOURCES][Traffic.horizon(most) + Traffic.WINDOW];
    bookings = new int[FIELDS * most];
  }

  @Override
  public long earliestStart(int resource, long from, long to, int length, int height) {
    int[] load = loads[resource];
    int start = (int) from;
    for (int time = start; time < start + length; time++) {
      if (load[time] + height > Traffic.CAPACITY) {
        start = time + 1;
        if (start + length > to) {
          return NONE;
        }
      }
    }
    return start;
  }

  @Override
  public Answer add(int resource, long from, long to, int length, int height) {
    int start = (int) earliestStart(resource, from, to, length, height);
    if (start == NONE) {
      return Answer.REFUSED;
    }
    raise(resource, start, length, height);
    int row = FIELDS * size++;
    bookings[row] = resource;
    bookings[row + 1] = start;
    bookings[row + 2] = length;
    bookings[row + 3] = height;
    return Answer.PLACED;
  }

  @Override
  public void cancel(int place) {
    int row = FIELDS * place;
    raise(bookings[row], bookings[row + 1], bookings[row + 2], -bookings[row + 3]);
    System.arraycopy(bookings, FIELDS * --size, bookings, row, FIELDS);
  }

  @Override
  public int size() {
    return size;
  }

  private void raise(int resource, int start, int length, int amount) {
    int[] load = loads[resource];
    for (int time = start; time < start + length; time++) {
      load[time] += amount;
    }
  }
}
