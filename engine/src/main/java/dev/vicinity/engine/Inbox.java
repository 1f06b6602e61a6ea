package dev.vicinity.engine;

import dev.vicinity.parallel.internal.Mailbox;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Takes changes from any number of threads, without blocking them. The next {@link
 * Engine#propagate} applies all that have arrived, at the level it is then on, and filters them as
 * one wave. The order of their arrival does not affect the result. While the engine has failed or
 * stopped, they wait for the pop.
 */
public final class Inbox {
  /** Removes the values from one to another, or all but those. */
  private record Change(int variable, long from, long to, boolean keep) {}

  private static final Comparator<Change> BY_VARIABLE = Comparator.comparingInt(Change::variable);

  private final Domains domains;
  private final Mailbox<Change> mailbox = new Mailbox<>();
  private final List<Change> arrived = new ArrayList<>();
  private final Consumer<Change> reader = arrived::add;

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
    // Arrival is a matter of timing, and would show in the wave, the trail and the reported
    // changes.
    arrived.sort(BY_VARIABLE);
    boolean consistent = true;
    for (int i = 0; i < arrived.size(); i++) {
      consistent &= apply(arrived.get(i));
    }
    arrived.clear();
    return consistent;
  }

  private void send(int variable, long from, long to, boolean keep) {
    mailbox.send(new Change(domains.require(variable), from, to, keep));
  }

  private boolean apply(Change change) {
    return change.keep
        ? domains.keep(change.variable, change.from, change.to)
        : domains.remove(change.variable, change.from, change.to);
  }
}
