package dev.vicinity.engine;

import dev.vicinity.engine.internal.Engines;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Propagates constraints, with no search in it: add variables, post constraints, change domains,
 * {@link #propagate}, read what changed, and {@link #push} and {@link #pop} to try things out.
 *
 * <p>A variable is an int id. The methods that change a domain return false once the engine has
 * failed; it then stays so until that level is popped.
 *
 * <p>One thread at a time owns an engine, and other threads reach it through its {@link #inbox}.
 * Results do not depend on the number of threads that filter. Close it to end those threads.
 */
public final class Engine implements AutoCloseable {
  private final Context context;
  private final Domains domains;
  private final Fixpoint fixpoint;
  private final Inbox inbox;
  private final @Nullable Learner learner;
  private final @Nullable LiveRoot live;

  private final Constants constants = new Constants();

  private Decomposition decomposition;
  private Outcome outcome = Outcome.CONSISTENT;
  private int outcomeDepth;
  private boolean propagating;
  private boolean closed;

  /** An engine with {@link EngineOptions#defaults}. */
  public Engine() {
    this(EngineOptions.defaults());
  }

  /** An engine with no variables. It starts threads only when a wave is large enough. */
  public Engine(EngineOptions options) {
    context = new Context(options);
    domains = context.domains;
    fixpoint = new Fixpoint(context);
    live = options.live ? new LiveRoot(this, context, fixpoint) : null;
    inbox = new Inbox(context, this, null);
    decomposition = options.decomposition;
    learner = context.log != null ? new Learner(this, context, fixpoint) : null;
    if (learner != null) {
      Engines.openWith(engine -> Optional.ofNullable(((Engine) engine).learner));
    }
  }

  /**
   * Adds a variable that ranges from one value to another, both included. A pop does not remove it.
   *
   * @throws IllegalArgumentException if the range is empty or passes {@link Domains#LIMIT}
   */
  public int newVariable(int min, int max) {
    requireIdle();
    int variable = domains.add(min, max);
    if (live != null) {
      live.declare(variable);
    }
    return variable;
  }

  /** Adds a variable with the given values, in any order. Only before the first push. */
  public int newVariableOf(int... values) {
    requireRoot("a variable with holes is added");
    if (values.length == 0) {
      throw new IllegalArgumentException("a variable needs at least one value");
    }
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    int variable = newVariable(sorted[0], sorted[sorted.length - 1]);
    int declared = context.log == null ? 0 : context.log.size();
    for (int i = 1; i < sorted.length; i++) {
      if (live == null) {
        domains.remove(variable, sorted[i - 1] + 1L, sorted[i] - 1L);
      } else {
        live.declareHole(variable, sorted[i - 1] + 1L, sorted[i] - 1L);
      }
    }
    if (context.log != null) {
      context.log.declare(variable, declared);
    }
    return variable;
  }

  /** A variable that is fixed to a value: the same one each time. */
  public int constant(int value) {
    int variable = constants.find(value);
    if (variable == Constants.NONE) {
      variable = newVariable(value, value);
      domains.markConstant(variable);
      constants.add(value, variable);
    }
    return variable;
  }

  /**
   * Adds a constraint, to be filtered by the next propagation. Only at depth 0.
   *
   * <p>The engine takes the constraint as it is now. A task or box that is added to it later is not
   * constrained. A live engine takes more through {@link Posting#add}.
   */
  public Posting post(Constraint constraint) {
    requireRoot("a constraint is posted");
    LivePosting editable = live == null ? null : live.post(constraint);
    List<PostedRule> rules = editable == null ? postFixed(constraint) : editable.rules;
    for (PostedRule posted : rules) {
      posted.decompose(decomposition);
    }
    return new Posting(rules, editable);
  }

  /** Adds a propagator, to be run by the next propagation. Only at depth 0. */
  public void postPropagator(Propagator propagator) {
    requireRoot("a propagator is posted");
    if (context.origins != null) {
      context.origins.call = new Cause.Propagated(propagator);
    }
    if (live == null) {
      fixpoint.propagators.add(propagator);
    } else {
      live.postPropagator(propagator);
    }
  }

  /**
   * Posts {@code before + lag <= after}. The lag may be negative. This works at any depth, and a
   * pop takes it back. A cycle of positive length fails at once, however wide the domains are.
   */
  public void postPrecedence(int before, long lag, int after) {
    requireIdle();
    postArc(domains.require(before), lag, domains.require(after), Arcs.NONE, Arcs.NONE);
  }

  /**
   * Posts {@code before + lag <= after} for the case that two 0/1 variables are both 1, such as the
   * presences of two optional tasks. For one guard, pass it twice.
   */
  public void postPrecedence(int before, long lag, int after, int guard, int otherGuard) {
    requireIdle();
    postArc(
        domains.require(before),
        lag,
        domains.require(after),
        requireGuard(guard),
        requireGuard(otherGuard));
  }

  /** Posts {@code a + b = sum} among the precedences, as a start, a duration and an end need. */
  public void postSum(int a, int b, int sum) {
    requireIdle();
    if (context.origins != null) {
      context.origins.call = new Cause.Sum(a, b, sum);
    }
    fixpoint.precedences.postSum(domains.require(a), domains.require(b), domains.require(sum));
    if (live != null) {
      live.claimArcs(new Cause.Sum(a, b, sum));
    }
  }

  /** Removes every value less than the given one. */
  public boolean removeBelow(int variable, long value) {
    return keep(variable, value, Long.MAX_VALUE);
  }

  /** Removes every value greater than the given one. */
  public boolean removeAbove(int variable, long value) {
    return keep(variable, Long.MIN_VALUE, value);
  }

  /** Removes every value but the given one. */
  public boolean fix(int variable, long value) {
    return keep(variable, value, value);
  }

  /** Removes one value. */
  public boolean remove(int variable, long value) {
    return removeRange(variable, value, value);
  }

  /** Removes the values from one to another, both included. */
  public boolean removeRange(int variable, long from, long to) {
    return change(variable, from, to, false);
  }

  /**
   * Takes an earlier call back: {@code retract().fix(x, 3)} undoes {@code fix(x, 3)}. Only at depth
   * 0 of a {@linkplain EngineOptions#withLive live} engine, like the next two.
   */
  public Retraction retract() {
    return new Retraction(requireLive("a call is retracted"));
  }

  /**
   * Gives a variable a new range, in place of its declared domain and of all your changes to it.
   * This widens a window or a capacity, and can also narrow or move it.
   *
   * @throws IllegalArgumentException if the range is empty, or the variable is a {@link #constant}
   */
  public void redeclare(int variable, int min, int max) {
    requireLive("a variable is redeclared").redeclare(variable, min, max);
  }

  /**
   * Frees a variable, with your changes, precedences and sums on it. A new one may get its id.
   *
   * @throws IllegalStateException if a constraint or a propagator still uses it
   */
  public void release(int variable) {
    requireLive("a variable is released").release(variable);
  }

  /** Whether this engine is {@linkplain EngineOptions#withLive live}. */
  public boolean isLive() {
    return live != null;
  }

  /** Whether a variable came from {@link #constant}. In a live engine, any other may yet widen. */
  public boolean isConstant(int variable) {
    return domains.isConstant(domains.require(variable));
  }

  /**
   * Applies what is in the inbox, and filters until nothing changes. An exception from a filter
   * reaches the caller once no job is running, and leaves the level {@link Outcome#STOPPED}.
   */
  public Outcome propagate() {
    requireIdle();
    // A constraint that propagates as it is posted must not take the inbox for its own doing.
    if (live == null || live.effects == null) {
      inbox.drain(outcome == Outcome.CONSISTENT);
    }
    resume();
    return settle();
  }

  /**
   * Opens a level that {@link #pop} will undo. Pending changes are propagated first, so that the
   * state to return to is a fixpoint; the inbox is left alone.
   */
  public void push() {
    requireIdle();
    resume();
    if (settle() == Outcome.CONSISTENT && depth() == 0) {
      context.prepareRules();
    }
    context.trail.push();
    domains.recorder = null;
    if (context.log != null) {
      context.log.push();
    }
  }

  /** Returns to the state at the matching {@link #push}. */
  public void pop() {
    requireIdle();
    if (depth() == 0) {
      throw new IllegalStateException("pop without a push");
    }
    // A live root that has failed or stopped keeps its pending work.
    if (live == null || outcome == Outcome.CONSISTENT || outcomeDepth > 0) {
      fixpoint.abandon();
    }
    context.trail.pop();
    if (live != null && depth() == 0) {
      domains.recorder = context.ledger;
    }
    if (depth() < outcomeDepth) {
      outcome = Outcome.CONSISTENT;
    }
    if (context.log != null) {
      context.log.pop();
      context.log.failed &= outcome == Outcome.FAILED;
    }
    inbox.popped();
  }

  /**
   * What the failure depends on: the constraints and changes that would lead to it by themselves,
   * from the variables' declared domains. The list need not be minimal, and a constraint may take
   * as given the changes that were made before it was posted.
   *
   * @throws IllegalStateException if the engine has not failed, or has no {@linkplain
   *     EngineOptions#withExplanations explanations}, or is live and inside a level
   */
  public List<Cause> whyFailed() {
    return questions().whyFailed(outcome, outcomeDepth);
  }

  /** The same for a variable's present minimum. It is empty if that is the declared one. */
  public List<Cause> whyMin(int variable) {
    return questions().whyBound(variable, Events.MIN);
  }

  /** The same for a variable's present maximum. */
  public List<Cause> whyMax(int variable) {
    return questions().whyBound(variable, Events.MAX);
  }

  /** The number of open levels. */
  public int depth() {
    return context.trail.depth();
  }

  /**
   * Reports, once each, the variables whose domains changed since the last call: by a call, by
   * propagation or by a pop. The cost is that of the changes, not of the model.
   */
  public void drainChanges(IntConsumer reader) {
    context.events.report(
        live == null
            ? reader
            : variable -> {
              if (domains.holds(variable)) {
                reader.accept(variable);
              }
            });
  }

  /** Switches every decomposable rule, present and future, to a decomposition. At any depth. */
  public void decompose(Decomposition value) {
    requireIdle();
    decomposition = Objects.requireNonNull(value);
    fixpoint.rules().forEach(posted -> posted.decompose(value));
  }

  /** The live domains. */
  public Domains domains() {
    return domains;
  }

  /** The undo log, for a {@link Tracker}'s state. */
  public Trail trail() {
    return context.trail;
  }

  /** Where other threads leave changes. */
  public Inbox inbox() {
    return inbox;
  }

  /** The live counters. */
  public Statistics statistics() {
    return context.statistics;
  }

  /** Ends the threads that this engine started. The domains can still be read. */
  @Override
  public void close() {
    closed = true;
    inbox.close();
    context.crew.close();
  }

  private Questions questions() {
    return new Questions(context, learner, propagating);
  }

  private List<PostedRule> postFixed(Constraint constraint) {
    return context.origins == null
        ? fixpoint.add(constraint.rules(this))
        : context.origins.post(constraint, () -> fixpoint.add(constraint.rules(this)));
  }

  private void postArc(int before, long lag, int after, int guard, int otherGuard) {
    if (context.origins != null) {
      context.origins.call = new Cause.Precedence(before, lag, after, guard, otherGuard);
    }
    fixpoint.precedences.post(before, lag, after, guard, otherGuard);
    if (live != null) {
      live.claimArcs(new Cause.Precedence(before, lag, after, guard, otherGuard));
    }
  }

  void blameCaller() {
    if (context.log != null && context.origins != null) {
      context.log.because(Log.CALLER, context.origins.posting);
    }
  }

  private Outcome settle() {
    if (outcome == Outcome.CONSISTENT) {
      // This is what stands if a filter throws.
      outcome = Outcome.STOPPED;
      outcomeDepth = depth();
      propagating = true;
      int logged = context.log == null ? 0 : context.log.size();
      try {
        outcome = fixpoint.reach();
        context.statistics.work += context.log == null ? 0 : 3L * (context.log.size() - logged);
      } finally {
        propagating = false;
        if (outcome != Outcome.CONSISTENT && domains.recorder != null) {
          fixpoint.suspend();
        }
      }
    }
    return outcome;
  }

  private boolean keep(int variable, long from, long to) {
    return change(variable, from, to, true);
  }

  /** Removes a range, or all but it. A live root that has failed still records the change. */
  boolean change(int variable, long from, long to, boolean keep) {
    requireIdle();
    domains.require(variable);
    if (live != null && depth() == 0) {
      note(keep ? live.keep(variable, from, to) : live.remove(variable, from, to));
      return outcome != Outcome.FAILED;
    }
    blameCaller();
    return outcome != Outcome.FAILED
        && note(keep ? domains.keep(variable, from, to) : domains.remove(variable, from, to));
  }

  private void resume() {
    if (outcome == Outcome.STOPPED && domains.recorder != null) {
      outcome = Outcome.CONSISTENT;
    }
  }

  /** After an edit, a live root may try again, unless a variable is left with no value. */
  void reopen(boolean consistent) {
    outcome = consistent ? Outcome.CONSISTENT : Outcome.FAILED;
    outcomeDepth = 0;
  }

  LiveRoot requireLive(String what) {
    if (live == null) {
      throw LiveRoot.missing();
    }
    requireRoot(what);
    return live;
  }

  /** Takes in whether a change left every domain a value, and returns that. */
  boolean note(boolean consistent) {
    // A stop that is older than this level has to outlive its pop, so it is not replaced.
    if (!consistent && (outcome == Outcome.CONSISTENT || outcomeDepth == depth())) {
      outcome = Outcome.FAILED;
      outcomeDepth = depth();
    }
    return consistent;
  }

  private int requireGuard(int guard) {
    boolean mayWiden = live != null && depth() == 0 && !live.isBoolean(domains.require(guard));
    if (mayWiden || domains.min(domains.require(guard)) < 0 || domains.max(guard) > 1) {
      throw new IllegalArgumentException("the guard, variable " + guard + ", must lie in 0..1");
    }
    return guard;
  }

  private void requireRoot(String what) {
    requireIdle();
    if (depth() > 0) {
      throw new IllegalStateException(what + " only at depth 0, and the depth is " + depth());
    }
  }

  private void requireIdle() {
    if (closed || propagating) {
      throw new IllegalStateException(
          closed ? "the engine is closed" : "a filter must write to its delta, not to the engine");
    }
  }
}
