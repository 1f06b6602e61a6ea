package dev.vicinity.engine;

import org.jspecify.annotations.Nullable;

/**
 * Takes back a call that was made at depth 0 of a {@linkplain EngineOptions#withLive live} engine,
 * however long ago: repeat the call here. A call that was made twice must be taken back twice.
 *
 * <p>The deductions that rested on it are undone at once, and the next propagation filters their
 * neighbourhood again. Each method throws {@link IllegalArgumentException}, and changes nothing, if
 * no such call stands.
 */
public final class Retraction {
  private static final String WHAT = "a call is retracted";

  private final LiveRoot root;

  Retraction(LiveRoot root) {
    this.root = root;
  }

  /** Takes back {@link Engine#removeBelow}. */
  public void removeBelow(int variable, long value) {
    keep(variable, value, Long.MAX_VALUE);
  }

  /** Takes back {@link Engine#removeAbove}. */
  public void removeAbove(int variable, long value) {
    keep(variable, Long.MIN_VALUE, value);
  }

  /** Takes back {@link Engine#fix}. */
  public void fix(int variable, long value) {
    keep(variable, value, value);
  }

  /** Takes back {@link Engine#remove}. */
  public void remove(int variable, long value) {
    removeRange(variable, value, value);
  }

  /** Takes back {@link Engine#removeRange}. */
  public void removeRange(int variable, long from, long to) {
    check(variable);
    strike(find(variable, from, to));
    root.finish();
  }

  /** Takes back {@link Engine#postPrecedence(int, long, int)}. */
  public void precedence(int before, long lag, int after) {
    check(before, after);
    arc(before, lag, after, Arcs.NONE, Arcs.NONE);
  }

  /** Takes back {@link Engine#postPrecedence(int, long, int, int, int)}. */
  public void precedence(int before, long lag, int after, int guard, int otherGuard) {
    check(before, after, guard, otherGuard);
    arc(before, lag, after, guard, otherGuard);
  }

  /** Takes back {@link Engine#postSum}. */
  public void sum(int a, int b, int sum) {
    check(a, b, sum);
    if (!root.arcs.retractSum(a, b, sum, root.relaxation)) {
      throw new IllegalArgumentException(
          "no sum of variables " + a + " and " + b + " into " + sum + " is posted");
    }
    root.finish();
  }

  /** Takes back {@link Engine#postPropagator}. */
  public void propagator(Propagator propagator) {
    check();
    root.propagators.retract(root.propagators.unlist(propagator), root.relaxation);
    root.finish();
  }

  private void arc(int before, long lag, int after, int guard, int otherGuard) {
    if (!root.arcs.retract(before, lag, after, guard, otherGuard, root.relaxation)) {
      throw new IllegalArgumentException(
          "no such precedence of lag "
              + lag
              + " is posted from variable "
              + before
              + " to "
              + after);
    }
    root.finish();
  }

  private void keep(int variable, long from, long to) {
    check(variable);
    Removal below = from == Long.MIN_VALUE ? null : find(variable, Long.MIN_VALUE, from - 1);
    Removal above = to == Long.MAX_VALUE ? null : find(variable, to + 1, Long.MAX_VALUE);
    strike(below);
    strike(above);
    root.finish();
  }

  /** Null for a range that could never matter, and so was not recorded. */
  private @Nullable Removal find(int variable, long from, long to) {
    if (!root.matters(variable, from, to)) {
      return null;
    }
    History history = root.ledger.history(variable);
    Removal removal = history == null ? null : history.find(from, to);
    if (removal == null) {
      String values =
          from == Long.MIN_VALUE
              ? "up to " + to
              : to == Long.MAX_VALUE ? "from " + from + " up" : "from " + from + " to " + to;
      throw new IllegalArgumentException(
          "no standing call removed the values " + values + " of variable " + variable);
    }
    return removal;
  }

  private void strike(@Nullable Removal removal) {
    if (removal != null) {
      root.relaxation.strike(removal);
    }
  }

  private void check(int... variables) {
    root.engine.requireLive(WHAT);
    for (int variable : variables) {
      root.domains.require(variable);
    }
  }
}
