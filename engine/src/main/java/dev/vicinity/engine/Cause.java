package dev.vicinity.engine;

/** Something that an engine's user did, on which a bound or a failure depends. */
public sealed interface Cause {
  /** A call of {@link Engine#post}, with whatever the constraint did as it was posted. */
  record Posted(Constraint constraint) implements Cause {}

  /** A call of {@link Engine#postPropagator}. */
  record Propagated(Propagator propagator) implements Cause {}

  /** A call of {@link Engine#postPrecedence}. Both guards are -1 if it had none. */
  record Precedence(int before, long lag, int after, int guard, int otherGuard) implements Cause {}

  /** A call of {@link Engine#postSum}, such as a task with an end makes. */
  record Sum(int a, int b, int sum) implements Cause {}

  /**
   * A variable lost the values from one to another, by a call or through the inbox, at some depth.
   * A new minimum removes from {@link Long#MIN_VALUE}, and a new maximum up to {@link
   * Long#MAX_VALUE}.
   */
  record Change(int variable, long from, long to, int depth) implements Cause {}
}
