package dev.vicinity.graph.internal;

import java.util.concurrent.atomic.AtomicLong;

/**
 * A sum that shards add to, so that all can give up once it passes a limit. When they learn of that
 * is a matter of timing. Whether it passes is not, and nor is the sum if it does not.
 */
public final class SharedTotal {
  private static final int WORTH_ADDING = 4096;

  private final AtomicLong sum = new AtomicLong();
  private long limit;

  /** Starts again from 0. */
  public void start(long most) {
    limit = most;
    sum.set(0);
  }

  public void add(long amount) {
    sum.addAndGet(amount);
  }

  /** Adds an amount if it is large or decides the matter. Returns what is left to add. */
  public long addSometimes(long amount) {
    if (amount < WORTH_ADDING && amount <= limit - sum.get()) {
      return amount;
    }
    add(amount);
    return 0;
  }

  public boolean isPassed() {
    return sum.get() > limit;
  }

  public long sum() {
    return sum.get();
  }
}
