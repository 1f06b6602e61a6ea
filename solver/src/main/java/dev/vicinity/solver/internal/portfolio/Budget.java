package dev.vicinity.solver.internal.portfolio;

import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * The limits of a run, and its count of work. Owned by the solving thread, except {@link
 * #isInterrupted()}.
 *
 * <p>A run is one fixed sequence of steps, each paid for before it is taken, and it only ever ends
 * in front of a step. A run whose work limit is another's work therefore takes the same steps.
 */
public final class Budget {
  /** Unwinds a run that has met a limit. Its answer so far stays in the {@link Incumbent}. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Exhausted() {
      super("a limit was reached", null, false, false);
    }
  }

  /** Reading the clock costs a quarter of a unit, so it is read once in so many. */
  private static final int UNITS_PER_READING = 32;

  private static final int POLLS_PER_UNIT = 4;

  private final long began;
  private final long timeLimitNanos;
  private final long workLimit;
  private final BooleanSupplier cancelled;
  private long work;
  private long lastPrice;
  private long nextReading;

  /** Whether nobody has asked since the last payment. A race only skips one more reading. */
  private boolean justPaid;

  /** Starts the clock. {@link Long#MAX_VALUE} is no limit. */
  public Budget(long timeLimitNanos, long workLimit, BooleanSupplier cancelled) {
    this(System.nanoTime(), timeLimitNanos, workLimit, cancelled);
  }

  private Budget(long began, long timeLimitNanos, long workLimit, BooleanSupplier cancelled) {
    this.began = began;
    this.timeLimitNanos = timeLimitNanos;
    this.workLimit = workLimit;
    this.cancelled = cancelled;
  }

  /** Pays for the next step, or throws {@link Exhausted}. A unit is about one task handled once. */
  public void spend(long units) {
    boolean due = work + units >= nextReading;
    if (work >= workLimit || cancelled.getAsBoolean() || (due && isLate())) {
      throw new Exhausted();
    }
    nextReading = due ? work + UNITS_PER_READING : nextReading;
    justPaid = true;
    lastPrice = Math.max(1, units);
    work += lastPrice;
  }

  /** A budget on the same clock, with a count of its own and no work limit. */
  Budget fork() {
    return new Budget(began, timeLimitNanos, Long.MAX_VALUE, cancelled);
  }

  /**
   * Takes one step that is a run of its own, on one thread, with a limit on its work. Polls count
   * too, since a long propagation pays nothing.
   */
  public <T> T attempt(long mostWork, Function<Budget, T> step) {
    spend(1);
    long[] polls = {0};
    BooleanSupplier over = () -> ++polls[0] / POLLS_PER_UNIT > mostWork || cancelled.getAsBoolean();
    Budget own = new Budget(began, timeLimitNanos, mostWork, over);
    T result = step.apply(own);
    if (cancelled.getAsBoolean() || isLate()) {
      throw abandon();
    }
    charge(Math.max(own.work, polls[0] / POLLS_PER_UNIT));
    return result;
  }

  /** Throws {@link Exhausted} if time is up or the run was cancelled, and costs nothing. */
  public void requireTime() {
    if (cancelled.getAsBoolean() || isLate()) {
      throw new Exhausted();
    }
  }

  /** Adds to the price of the last step, once it is done and its cost is known. */
  void charge(long units) {
    lastPrice += units;
    work += units;
  }

  /** Pays as a loop of {@code total} light rounds goes, without reading the clock in each. */
  public void pace(long round, int total) {
    if ((round & 255) == 0) {
      spend(Math.min(256, total));
    }
  }

  /** Takes back the last step, which was interrupted half way, and gives the exception to throw. */
  public Exhausted abandon() {
    work -= lastPrice;
    lastPrice = 0;
    return new Exhausted();
  }

  /**
   * Whether time is up or the run was cancelled, for polling from any thread. The first answer
   * after a payment takes the payment's word on the time.
   */
  public boolean isInterrupted() {
    if (justPaid) {
      justPaid = false;
      return cancelled.getAsBoolean();
    }
    return cancelled.getAsBoolean() || isLate();
  }

  private boolean isLate() {
    return timeLimitNanos != Long.MAX_VALUE && System.nanoTime() - began >= timeLimitNanos;
  }

  /** The work paid for so far. */
  public long work() {
    return work;
  }

  /** The time since the run began. */
  public double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }
}
