package dev.vicinity.engine;

import org.jspecify.annotations.Nullable;

/**
 * Takes changes from any number of threads, without blocking them. The next {@link
 * Engine#propagate} applies all that have arrived, at the level it is then on, and filters them as
 * one wave. The order of their arrival does not affect the result. While the engine has failed or
 * stopped, they wait for the pop.
 */
public final class Inbox {
  private final Context context;
  private final Engine engine;

  /** Made by the first change, since most engines get none. */
  private volatile @Nullable Arrivals arrivals;

  Inbox(Context context, Engine engine) {
    this.engine = engine;
    this.context = context;
  }

  /** Removes every value less than the given one. */
  public void removeBelow(int variable, long value) {
    send(variable, value, Long.MAX_VALUE, true);
  }

  /** Removes every value greater than the given one. */
  public void removeAbove(int variable, long value) {
    send(variable, Long.MIN_VALUE, value, true);
  }

  /** Removes every value but the given one. */
  public void fix(int variable, long value) {
    send(variable, value, value, true);
  }

  /** Removes one value. */
  public void remove(int variable, long value) {
    send(variable, value, value, false);
  }

  /** Applies what has arrived. Returns false if that would empty a domain. */
  boolean drain() {
    Arrivals waiting = arrivals;
    return waiting == null || waiting.apply();
  }

  private void send(int variable, long from, long to, boolean keep) {
    Arrivals waiting = arrivals;
    (waiting == null ? open() : waiting).send(context.domains.require(variable), from, to, keep);
  }

  private synchronized Arrivals open() {
    Arrivals opened = arrivals == null ? new Arrivals(context, engine) : arrivals;
    arrivals = opened;
    return opened;
  }
}
