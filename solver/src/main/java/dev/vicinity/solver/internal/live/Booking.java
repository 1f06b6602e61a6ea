package dev.vicinity.solver.internal.live;

/** A task that is asked for. Nobody writes to its arrays. */
public final class Booking {
  public final long duration;
  public final long release;
  public final long deadline;

  /** Pairs of a resource and a demand, by resource. */
  public final int[] uses;

  /** Pairs of a handle and a lag, for the tasks that it follows. */
  public final long[] after;

  /** The same for the tasks that follow it. */
  public final long[] before;

  /** Takes numbers that lie within the {@link Limits}. */
  public Booking(
      long duration, long release, long deadline, int[] uses, long[] after, long[] before) {
    this.duration = duration;
    this.release = release;
    this.deadline = deadline;
    this.uses = uses;
    this.after = after;
    this.before = before;
  }
}
