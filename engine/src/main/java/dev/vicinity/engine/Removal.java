package dev.vicinity.engine;

import org.jspecify.annotations.Nullable;

/**
 * Some values that a variable lost at the root of a live engine, and why. A root domain is the
 * declared range less its removals, so any of them can be taken back.
 */
final class Removal {
  /** Who asked for a removal. */
  enum Origin {
    /** The declaration left a hole. */
    DECLARATION,
    CALLER,
    /** A constraint, as it was posted or took an item. */
    POSTING,
    DEDUCTION
  }

  final int variable;
  final Origin origin;

  // The ends of the range. One that is open is the extreme int.
  int from;
  int to;

  /** When it first removed something. */
  long since;

  /** When it reached its present range, which is later if a deduction has repeated itself. */
  long time;

  @Nullable Deduction deduction;

  /** The constraint that asked for it, in an engine with explanations. */
  @Nullable Cause posting;

  /** Whether its variable has been released. */
  boolean forgotten;

  // Its neighbours in the variable's history, and the deduction's previous removal.
  @Nullable Removal newer;
  @Nullable Removal older;
  @Nullable Removal sibling;

  Removal(int variable, long from, long to, Origin origin, long time) {
    this.variable = variable;
    this.origin = origin;
    this.from = low(from);
    this.to = high(to);
    this.time = time;
    since = time;
  }

  /** The first value of a range, as a removal holds it. */
  static int low(long from) {
    return from <= -Domains.LIMIT ? Integer.MIN_VALUE : (int) Math.min(from, Integer.MAX_VALUE);
  }

  /** The last value of a range, as a removal holds it. */
  static int high(long to) {
    return to >= Domains.LIMIT ? Integer.MAX_VALUE : (int) Math.max(to, Integer.MIN_VALUE);
  }

  /** The kind of {@link Events event} that a range stands for, whatever the domain is. */
  static int kind(long from, long to) {
    return from <= -Domains.LIMIT ? Events.MIN : to >= Domains.LIMIT ? Events.MAX : Events.HOLE;
  }

  int kind() {
    return kind(from, to);
  }

  boolean covers(Removal other) {
    return from <= other.from && other.to <= to;
  }
}
