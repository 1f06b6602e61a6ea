package dev.vicinity.engine;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The domains as a running {@link Propagator} sees them. A change takes effect at once. One that
 * would leave no value returns false and changes nothing, and the propagator must then fail.
 */
public final class Store {
  /** What the running propagator has said of itself. */
  boolean entailed;

  boolean settled;

  /**
   * Hears of each variable that a propagator names, while one runs at the root of a live engine.
   */
  @Nullable IntConsumer witness;

  /** The number of the running propagator. */
  int running;

  private final Domains domains;
  private final Precedences precedences;
  private final Statistics statistics;
  private final @Nullable Log log;

  Store(Context context, Precedences precedences) {
    domains = context.domains;
    statistics = context.statistics;
    log = context.log;
    this.precedences = precedences;
  }

  /** The live domains. */
  public Domains domains() {
    return domains;
  }

  /** Whether the engine may ask for reasons. */
  public boolean isExplained() {
    return log != null;
  }

  /** Leaves a number for {@link Reason#note}, on the changes or the failure that follow. */
  public void note(int value) {
    if (log != null) {
      log.note = value;
    }
  }

  /** Removes every value less than the given one. */
  public boolean removeBelow(int variable, long value) {
    return value <= domains.min(named(variable))
        || domains.remove(variable, Long.MIN_VALUE, value - 1);
  }

  /** Removes every value greater than the given one. */
  public boolean removeAbove(int variable, long value) {
    return value >= domains.max(named(variable))
        || domains.remove(variable, value + 1, Long.MAX_VALUE);
  }

  /** Removes all but the values from one to another, both included. */
  public boolean keep(int variable, long from, long to) {
    return domains.keep(named(variable), from, to);
  }

  /** Removes every value but the given one. */
  public boolean fix(int variable, long value) {
    return domains.keep(named(variable), value, value);
  }

  /** Removes the values from one to another, both included. */
  public boolean removeRange(int variable, long from, long to) {
    return domains.remove(named(variable), from, to);
  }

  /** Posts {@code before + lag <= after} until this level is popped. */
  public void postPrecedence(int before, long lag, int after) {
    precedences.postDerived(before, lag, Arcs.NONE, 0, after, running);
  }

  /**
   * Posts {@code before + lag + term <= after}, or the same with the term subtracted, until this
   * level is popped. The term is read and never narrowed.
   */
  public void postPrecedence(int before, long lag, int term, boolean subtracted, int after) {
    precedences.postDerived(before, lag, term, subtracted ? -1 : 1, after, running);
  }

  /**
   * Says that the propagator need not run again until this level is popped. Returns true, so that
   * it can end a chain of changes.
   */
  public boolean entail() {
    entailed = true;
    return true;
  }

  /** Says that the changes of this run need not wake the propagator itself. Returns true. */
  public boolean settle() {
    settled = true;
    return true;
  }

  /** Adds to {@link Statistics#work} for a run that read many variables. */
  public void charge(int variablesRead) {
    statistics.work += variablesRead >> 3;
  }

  private int named(int variable) {
    if (witness != null) {
      witness.accept(variable);
    }
    return variable;
  }
}
