package dev.vicinity.engine;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Works out the reason for an event or a failure from its cause, as facts about earlier events. */
final class Reasons {
  private final Log log;
  private final Domains domains;
  private final Statistics statistics;
  private final Fixpoint fixpoint;
  private final Origins origins;
  private final Nogoods nogoods;
  private final Reason reason;

  /** Told of each constraint that a reason rests on, while somebody wants to know. */
  @Nullable Consumer<Cause> listener;

  Reasons(Context context, Log log, Fixpoint fixpoint, Origins origins, Nogoods nogoods) {
    this.log = log;
    this.fixpoint = fixpoint;
    this.origins = origins;
    this.nogoods = nogoods;
    domains = context.domains;
    statistics = context.statistics;
    reason = new Reason(log, domains, statistics);
  }

  /** Adds the facts from which an event follows, as far as a value if it raised a view. */
  void explain(int event, int value, LongArrayList facts) {
    int view = log.view(event);
    int before = facts.size();
    begin(facts, event, log.note(event));
    reason.deep = log.level(event) > 0;
    if (view < 0) {
      claim(~view, log.old(event), log.value(event));
    } else {
      boolean open = log.isOpen(event);
      int old = log.old(event);
      if ((view & 1) == 0) {
        claim(view >> 1, open ? Long.MIN_VALUE : old, value - 1L);
      } else {
        claim(view >> 1, 1L - value, open ? Long.MAX_VALUE : -old);
      }
      if (!open) {
        reason.require(view, old);
      }
    }
    ask(log.kind(event), log.index(event));
    statistics.work += 3 + facts.size() - before;
  }

  /** Adds the facts that the failure showed cannot all hold. */
  void explainFailure(LongArrayList facts, int depth) {
    Log.Failure failure = log.failure;
    begin(facts, log.size(), failure.note);
    reason.deep = depth > 0;
    int variable = failure.variable;
    if (variable < 0) {
      claim(Reason.FAILURE, 0, 0);
    } else {
      boolean below = failure.from <= Integer.MIN_VALUE && failure.to != Long.MAX_VALUE;
      boolean above = !below && failure.to >= Integer.MAX_VALUE;
      claim(
          variable,
          below ? Long.MIN_VALUE : domains.min(variable),
          above ? Long.MAX_VALUE : domains.max(variable));
      reason.atLeast(variable, reason.from);
      reason.atMost(variable, reason.to);
    }
    ask(failure.kind, failure.index);
    statistics.work += 3 + facts.size();
  }

  private void begin(LongArrayList facts, int position, int note) {
    reason.facts = facts;
    reason.limit = position;
    reason.frozen = position;
    reason.note = note;
  }

  private void claim(int variable, long from, long to) {
    reason.variable = variable;
    reason.from = from;
    reason.to = to;
  }

  private void ask(int kind, int index) {
    switch (kind) {
      case Log.NOGOOD -> nogoods.explain(index, reason);
      case Log.ORDER_PUSH -> explainOrder(index, true);
      case Log.ORDER_BLOCK -> explainOrder(index, false);
      case Log.PUSH -> explainArc(index, true);
      case Log.BLOCK -> explainArc(index, false);
      case Log.PROPAGATOR -> askPropagator(index);
      case Log.JOB -> askFilter(index);
      case Log.JUMP -> explainJump();
      case Log.CYCLE -> explainCycle();
      default -> tell(index == Log.NONE ? null : origins.posted.get(index));
    }
  }

  private void explainJump() {
    int variable = reason.variable;
    if (reason.raisesMin()) {
      reason.atLeast(variable, reason.min(variable));
      reason.without(variable, reason.min(variable), reason.to);
    } else {
      reason.atMost(variable, reason.max(variable));
      reason.without(variable, reason.from, reason.max(variable));
    }
  }

  private void explainOrder(int order, boolean pushed) {
    Orders orders = fixpoint.precedences.orders;
    tell(origins.ofOrder(order));
    if (pushed) {
      int guard = orders.guard(order);
      reason.require(guard, Orders.truth(guard));
      explainPush(orders.before(order), orders.lag(order), Arcs.NONE, orders.after(order));
    } else {
      explainBlock(orders.before(order), orders.lag(order), Arcs.NONE, orders.after(order));
    }
  }

  private void explainArc(int arc, boolean pushed) {
    Arcs arcs = fixpoint.precedences.arcs;
    int tail = arcs.source(arc, Arcs.FORWARD);
    int head = arcs.target(arc, Arcs.FORWARD);
    if (pushed) {
      explainPush(tail, arcs.fixedLag(arc), arcs.termView(arc), head);
    } else {
      explainBlock(tail, arcs.fixedLag(arc), arcs.termView(arc), head);
    }
    explainExistence(arc, pushed ? Arcs.NONE : reason.variable);
  }

  /** The term is asked for no more than the source leaves it to give. */
  private void explainPush(int tail, long lag, int term, int head) {
    boolean forward = reason.raisesMin();
    int source = forward ? 2 * tail : 2 * head + 1;
    long needed = (forward ? reason.to + 1 : 1 - reason.from) - lag;
    reason.require(source, needed - share(term, needed - log.boundAt(source, reason.frozen)));
  }

  /** The tail's minimum, the term and the head's negated maximum total more than the lag allows. */
  private void explainBlock(int tail, long lag, int term, int head) {
    int limit = 2 * head + 1;
    long ceiling = log.boundAt(limit, reason.frozen);
    long needed = 1 - lag;
    needed -= share(term, needed - ceiling - log.boundAt(2 * tail, reason.frozen));
    ceiling = Math.min(ceiling, needed - log.first(2 * tail));
    reason.require(limit, ceiling);
    reason.require(2 * tail, needed - ceiling);
  }

  /** States that a term, if there is one, is at least a value, and returns what it then gives. */
  private long share(int term, long least) {
    if (term == Arcs.NONE) {
      return 0;
    }
    reason.require(term, least);
    return Math.max(least, log.first(term));
  }

  /** States an arc's guards but for one, and why a propagator posted it if one did. */
  private void explainExistence(int arc, int refuted) {
    Arcs arcs = fixpoint.precedences.arcs;
    for (int which = 0; which < 2; which++) {
      int guard = arcs.guard(arc, which);
      if (guard != Arcs.NONE && guard != refuted) {
        reason.atLeast(guard, 1);
      }
    }
    if (arc < origins.settledArcs) {
      return;
    }
    int propagator = origins.propagatorOf(arc);
    if (propagator == Log.NONE) {
      Cause cause = origins.ofArc(arc);
      tell(cause);
      if (cause instanceof Cause.Sum sum && arcs.termView(arc) == Arcs.NONE) {
        reason.bounds(sum.b());
      }
      return;
    }
    int limit = reason.limit;
    begin(reason.facts, origins.positionOf(arc), origins.noteOf(arc));
    claim(Reason.PRECEDENCE, 0, 0);
    askPropagator(propagator);
    begin(reason.facts, limit, 0);
  }

  /** No bound of the variables on the cycle matters, and the terms give only what they must. */
  private void explainCycle() {
    Arcs arcs = fixpoint.precedences.arcs;
    Orders orders = fixpoint.precedences.orders;
    long spare = -1;
    for (int i = 0; i < log.cycle.size(); i++) {
      int arc = log.cycle.getInt(i);
      spare += arc < 0 ? orders.lag(~arc) : arcs.lag(arc);
    }
    for (int i = 0; i < log.cycle.size(); i++) {
      int arc = log.cycle.getInt(i);
      if (arc < 0) {
        tell(origins.ofOrder(~arc));
        reason.require(orders.guard(~arc), Orders.truth(orders.guard(~arc)));
      } else {
        int term = arcs.termView(arc);
        if (term != Arcs.NONE) {
          spare -= domains.bound(term) - share(term, domains.bound(term) - spare);
        }
        explainExistence(arc, Arcs.NONE);
      }
    }
  }

  private void askPropagator(int number) {
    tell(origins.ofPropagator(number));
    reason.rule = null;
    int before = reason.facts.size();
    if (!fixpoint.propagators.get(number).explain(reason)) {
      reason.facts.size(before);
      for (int variable : origins.watchedBy(number)) {
        reason.domain(variable);
      }
      stateOwnDomain();
    }
  }

  /** Without a reason of its own, a filter's result follows from the domains that it read. */
  private void askFilter(int job) {
    PostedRule posted = fixpoint.rules().get(log.jobs.getInt(job));
    tell(posted.origin);
    reason.rule = posted;
    reason.job = job;
    reason.frozen = log.jobs.getInt(job + 1);
    int before = reason.facts.size();
    if (posted.filter(0).explain(reason)) {
      return;
    }
    reason.facts.size(before);
    Scope scope = posted.rule.scope;
    Subset items = reason.items();
    for (int i = 0; i < items.size(); i++) {
      for (int slot = scope.arity(items.item(i)) - 1; slot >= 0; slot--) {
        reason.domain(scope.variable(items.item(i), slot));
      }
    }
    for (int variable : posted.rule.watched) {
      reason.domain(variable);
    }
    for (int variable : posted.rule.watchedMax) {
      reason.atMost(variable, reason.max(variable));
    }
    stateOwnDomain();
    statistics.work += 2L * items.size();
  }

  /** A removal is sound only among the values that were left. */
  private void stateOwnDomain() {
    if (reason.variable >= 0) {
      reason.domain(reason.variable);
    }
  }

  private void tell(@Nullable Cause cause) {
    if (listener != null && cause != null) {
      listener.accept(cause);
    }
  }
}
