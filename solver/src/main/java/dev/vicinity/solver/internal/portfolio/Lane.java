package dev.vicinity.solver.internal.portfolio;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One line of work in {@link Rounds}, with its own budget and its own copy of the incumbent. During
 * a round it belongs to whichever thread runs it.
 */
public final class Lane {
  /** What a lane does. Everything that it touches is its own or immutable. */
  @FunctionalInterface
  public interface Walker {
    /**
     * Goes on until the lane's work reaches a mark, or a little past it.
     *
     * @return false if it has nothing left to do, ever
     */
    boolean advance(long until);
  }

  public final Budget budget;
  public final Incumbent incumbent;

  /** The incumbent that it learns from and reports to, between rounds. */
  final Incumbent home;

  private final Function<Lane, Walker> start;
  private @Nullable Walker walker;
  private boolean finished;
  private Supplier<Tally> counters = () -> Tally.NOTHING;
  private Tally tally = Tally.NOTHING;

  Lane(Budget budget, Incumbent home, Function<Lane, Walker> start) {
    this.budget = budget;
    this.home = home;
    incumbent = home.fork();
    this.start = start;
  }

  /** Whether the walker has nothing left to do. */
  public boolean isFinished() {
    return finished;
  }

  /** Says where the lane's counters come from. */
  public void countWith(Supplier<Tally> source) {
    counters = source;
  }

  /** The counters as of the last whole round. */
  public Tally tally() {
    return tally;
  }

  /** What it has counted since the last call. */
  Tally commitTally() {
    Tally earlier = tally;
    tally = counters.get();
    return tally.since(earlier);
  }

  /** Returns false if the clock or a cancellation cut the turn short. */
  boolean takeTurn(long work) {
    try {
      long until = budget.work() + work;
      if (walker == null) {
        walker = start.apply(this);
      }
      finished = finished || !walker.advance(until);
      return true;
    } catch (Budget.Exhausted interrupted) {
      return false;
    }
  }
}
