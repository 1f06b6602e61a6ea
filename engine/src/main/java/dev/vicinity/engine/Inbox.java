package dev.vicinity.engine;

import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.parallel.internal.Mailbox;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.Consumer;

/**
 * Takes changes from any number of threads, without blocking them. The next {@link
 * Engine#propagate} applies all that have arrived, at the level it is then on, and filters them as
 * one wave. The order of their arrival does not affect the result. While the engine has failed or
 * stopped, they wait for the pop.
 */
public final class Inbox {
  /** Removes the values from one to another, or all but those. */
  private static final class Change {
    int variable;
    long from;
    long to;
    boolean keep;
  }

  private final Domains domains;
  private final Mailbox<Change> mailbox = new Mailbox<>(Change::new);
  private final Consumer<Change> reader = this::read;
  private final KeySort sorter = new KeySort();

  /** For each change: its variable, then twice its place among the ranges, plus 1 to keep. */
  private final LongArrayList arrived = new LongArrayList();

  private final LongArrayList ranges = new LongArrayList();

  Inbox(Domains domains) {
    this.domains = domains;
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
    mailbox.drain(reader);
    if (arrived.isEmpty()) {
      return true;
    }
    // Arrival is a matter of timing, and would show in the wave, the trail and the reported
    // changes.
    sorter.order(arrived.elements(), 0, arrived.size());
    boolean consistent = true;
    for (int i = 0; i < arrived.size(); i++) {
      consistent &= apply((int) (arrived.getLong(i) >> Integer.SIZE), (int) arrived.getLong(i));
    }
    arrived.clear();
    ranges.clear();
    return consistent;
  }

  private void send(int variable, long from, long to, boolean keep) {
    Change change = mailbox.blank();
    change.variable = domains.require(variable);
    change.from = from;
    change.to = to;
    change.keep = keep;
    mailbox.send(change);
  }

  private void read(Change change) {
    arrived.add(((long) change.variable << Integer.SIZE) | ranges.size() | (change.keep ? 1 : 0));
    ranges.add(change.from);
    ranges.add(change.to);
  }

  private boolean apply(int variable, int entry) {
    long from = ranges.getLong(entry & ~1);
    long to = ranges.getLong(entry | 1);
    return (entry & 1) == 1 ? domains.keep(variable, from, to) : domains.remove(variable, from, to);
  }
}
