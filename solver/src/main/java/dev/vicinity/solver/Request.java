package dev.vicinity.solver;

import dev.vicinity.solver.internal.live.Booking;
import dev.vicinity.solver.internal.live.Limits;
import java.util.Arrays;

/**
 * A task that a {@link LiveSchedule} is asked to hold. A request never changes: each method returns
 * a new one, so it can be kept, extended and shared between threads. A number that is out of range
 * gets an {@link IllegalArgumentException}.
 */
public final class Request {
  private static final int[] NO_USES = {};
  private static final long[] NO_LINKS = {};

  private final long duration;
  private final long release;
  private final long deadline;
  private final int[] uses;
  private final long[] after;
  private final long[] before;

  private Request(
      long duration, long release, long deadline, int[] uses, long[] after, long[] before) {
    this.duration = duration;
    this.release = release;
    this.deadline = deadline;
    this.uses = uses;
    this.after = after;
    this.before = before;
  }

  /** A task that may start at any time from 0 on. With a duration of 0, it takes no capacity. */
  public static Request lasting(long duration) {
    return new Request(Limits.duration(duration), 0, Limits.TIME, NO_USES, NO_LINKS, NO_LINKS);
  }

  /** Sets the window. {@link Long#MAX_VALUE} is no latest end. */
  public Request between(long earliestStart, long latestEnd) {
    Limits.requireSpan("window", earliestStart, latestEnd);
    return new Request(
        duration, Limits.time(earliestStart), Limits.time(latestEnd), uses, after, before);
  }

  /** Sets a window that leaves one start: a fixed booking. */
  public Request startingAt(long start) {
    Limits.within("start", start, -Limits.TIME, Limits.TIME - duration);
    return new Request(duration, start, start + duration, uses, after, before);
  }

  /** Takes so much of a resource while running. Several demands on one resource add up. */
  public Request uses(int resource, int demand) {
    Limits.within("resource", resource, 0, Integer.MAX_VALUE);
    if (Limits.load("demand", demand) == 0) {
      return this;
    }
    int[] more = uses.length == 0 ? new int[] {resource, demand} : usesWith(resource, demand);
    return new Request(duration, release, deadline, more, after, before);
  }

  /** Starts no earlier than a task of the schedule ends. */
  public Request after(long task) {
    return after(task, 0);
  }

  /** Starts no earlier than a lag after a task of the schedule ends. The lag may be negative. */
  public Request after(long task, long lag) {
    return new Request(duration, release, deadline, uses, linksWith(after, task, lag), before);
  }

  /** Ends no later than a task of the schedule starts. */
  public Request before(long task) {
    return before(task, 0);
  }

  /** Ends no later than a lag before a task of the schedule starts. The lag may be negative. */
  public Request before(long task, long lag) {
    return new Request(duration, release, deadline, uses, after, linksWith(before, task, lag));
  }

  Booking booking() {
    return new Booking(duration, release, deadline, uses, after, before);
  }

  private int[] usesWith(int resource, int demand) {
    int at = 0;
    while (at < uses.length && uses[at] < resource) {
      at += 2;
    }
    if (at < uses.length && uses[at] == resource) {
      int[] more = uses.clone();
      more[at + 1] = Limits.load("total demand", (long) uses[at + 1] + demand);
      return more;
    }
    int[] more = Arrays.copyOf(uses, uses.length + 2);
    System.arraycopy(uses, at, more, at + 2, uses.length - at);
    more[at] = resource;
    more[at + 1] = demand;
    return more;
  }

  private static long[] linksWith(long[] links, long task, long lag) {
    long[] more = Arrays.copyOf(links, links.length + 2);
    more[links.length] = task;
    more[links.length + 1] = Limits.lag(lag);
    return more;
  }
}
