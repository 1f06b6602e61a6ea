package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Depth 0 of a live engine. It records what the caller does there, and takes any of it back. What a
 * constraint does as it is posted belongs to that constraint, and goes with it.
 */
final class LiveRoot {
  final Engine engine;
  final Domains domains;
  final Fixpoint fixpoint;
  final Ledger ledger;
  final Relaxation relaxation;
  final LiveArcs arcs;
  final LivePropagators propagators;

  /** Where to leave what undoes each call, while a constraint is making them. */
  @Nullable List<Runnable> effects;

  /** The variables of constraints that are going, to be released once the walk is over. */
  private final IntArrayList orphans = new IntArrayList();

  /** What gives up each variable that a constraint made, unless that has released it already. */
  private final Int2ObjectOpenHashMap<Runnable> owned = new Int2ObjectOpenHashMap<>();

  LiveRoot(Engine engine, Context context, Fixpoint fixpoint) {
    this.engine = engine;

    this.fixpoint = fixpoint;
    domains = context.domains;
    ledger = Objects.requireNonNull(context.ledger);
    arcs = Objects.requireNonNull(fixpoint.precedences.live);
    propagators = Objects.requireNonNull(fixpoint.propagators.live);
    relaxation = new Relaxation(context, ledger, arcs, propagators, fixpoint.subscriptions);
    context.trail.onRegister(handle -> own(() -> context.trail.unregister(handle)));
  }

  /** What an engine that is not live says to an edit. */
  static IllegalStateException missing() {
    return new IllegalStateException("this needs an engine made with withLive(true)");
  }

  void declare(int variable) {
    ledger.declare(variable, domains.min(variable), domains.max(variable));
    if (effects != null) {
      Runnable undo =
          new Runnable() {
            @Override
            public void run() {
              if (owned.remove(variable, this)) {
                orphans.add(variable);
              }
            }
          };
      owned.put(variable, undo);
      effects.add(undo);
    }
  }

  /** Whether a variable stays within 0..1 whatever is retracted. */
  boolean isBoolean(int variable) {
    return ledger.declaredMin(variable) >= 0 && ledger.declaredMax(variable) <= 1;
  }

  /** Leaves a range out of a new variable's declaration. */
  void declareHole(int variable, long from, long to) {
    if (from <= to) {
      ledger.give(variable, from, to, Removal.Origin.DECLARATION);
    }
  }

  /** Removes all but a range. Returns false if no value is left. */
  boolean keep(int variable, long from, long to) {
    boolean above = from == Long.MIN_VALUE || remove(variable, Long.MIN_VALUE, from - 1);
    return (to == Long.MAX_VALUE || remove(variable, to + 1, Long.MAX_VALUE)) && above;
  }

  /** Removes a range. Returns false if no value is left. */
  boolean remove(int variable, long from, long to) {
    if (matters(variable, from, to)) {
      Removal.Origin origin = effects == null ? Removal.Origin.CALLER : Removal.Origin.POSTING;
      Removal removal = ledger.give(variable, from, to, origin);
      own(() -> relaxation.strike(removal));
    }
    return ledger.emptied.isEmpty();
  }

  /** Whether a range holds a value that the variable has, or may be given. */
  boolean matters(int variable, long from, long to) {
    return domains.isConstant(variable)
        ? from <= domains.min(variable) && domains.min(variable) <= to
        : from <= to && to >= -Domains.LIMIT && from <= Domains.LIMIT;
  }

  LivePosting post(Constraint constraint) {
    Cause caller = ledger.posting;
    if (ledger.explained && caller == null) {
      ledger.posting = new Cause.Posted(constraint);
    }
    LivePosting posting = new LivePosting(this, ledger.posting);
    List<Runnable> outer = effects;
    boolean posted = false;
    try {
      effects = posting.effects;
      List<Rule> rules = constraint.rules(engine);
      // The engine's own places on the trail are given back by the rules.
      effects = null;
      posting.post(rules);
      posted = true;
    } finally {
      effects = outer;
      ledger.posting = caller;
      if (!posted) {
        posting.withdraw();
        finish();
      }
    }
    own(posting::withdraw);
    return posting;
  }

  void postPropagator(Propagator propagator) {
    int number = fixpoint.propagators.add(propagator);
    if (effects == null) {
      propagators.list(propagator, number);
    }
    own(() -> propagators.retract(number, relaxation));
  }

  /** Takes charge of the arcs that the last call posted. */
  void claimArcs(Cause call) {
    Cause origin = ledger.posting == null ? call : ledger.posting;
    while (!arcs.fresh.isEmpty()) {
      int arc = arcs.fresh.popInt();
      if (ledger.explained) {
        arcs.setOrigin(arc, tracing -> tracing.blame(origin));
      }
      if (effects != null) {
        arcs.reserve(arc);
        effects.add(() -> arcs.retract(arc, relaxation));
      }
    }
  }

  void redeclare(int variable, int min, int max) {
    requireVariable(variable, "redeclared");
    Domains.requireRange(min, max);
    if ((min < 0 || max > 1) && arcs.isGuard(variable)) {
      throw new IllegalArgumentException(
          "variable " + variable + " guards a precedence, so it must stay in 0..1");
    }
    int oldMin = ledger.declaredMin(variable);
    int oldMax = ledger.declaredMax(variable);
    ledger.declare(variable, min, max);
    strikeCallers(variable);
    if (min < oldMin) {
      doubtDeclared(variable, Long.MIN_VALUE, oldMin - 1L);
    }
    if (max > oldMax) {
      doubtDeclared(variable, oldMax + 1L, Long.MAX_VALUE);
    }
    relaxation.touch(variable);
    finish();
  }

  void release(int variable) {
    requireVariable(variable, "released");
    String user = userOf(variable);
    if (user != null) {
      throw new IllegalStateException(
          "variable " + variable + " cannot be released while " + user + " uses it");
    }
    free(variable);
    finish();
  }

  /** Ends an edit: undoes what rested on it, and lets the engine try again if it had failed. */
  void finish() {
    relaxation.finish();
    while (!orphans.isEmpty()) {
      int variable = orphans.popInt();
      if (domains.holds(variable) && !domains.isConstant(variable) && userOf(variable) == null) {
        free(variable);
      }
    }
    engine.reopen(ledger.emptied.isEmpty());
  }

  private void free(int variable) {
    arcs.retractAll(variable, relaxation);
    strikeCallers(variable);
    relaxation.finish();
    if (!ledger.emptied.isEmpty()) {
      ledger.emptied.remove(variable);
    }
    if (!owned.isEmpty()) {
      owned.remove(variable);
    }
    engine.inbox().released(variable);
    ledger.forget(variable);
    domains.release(variable);
  }

  private @Nullable String userOf(int variable) {
    if (fixpoint.subscriptions.uses(variable) || arcs.isReserved(variable)) {
      return "a constraint";
    }
    History history = ledger.history(variable);
    for (Removal given = history == null ? null : history.given;
        given != null;
        given = given.older) {
      if (given.origin == Removal.Origin.POSTING) {
        return "a constraint";
      }
    }
    return fixpoint.propagators.isWatched(variable) ? "a propagator" : null;
  }

  private void strikeCallers(int variable) {
    History history = ledger.history(variable);
    Removal removal = history == null ? null : history.given;
    List<Removal> gone = removal == null ? List.of() : new ArrayList<>();
    while (history != null && removal != null) {
      Removal older = removal.older;
      if (removal.origin != Removal.Origin.POSTING) {
        history.remove(removal);
        gone.add(removal);
      }
      removal = older;
    }
    for (int i = 0; i < gone.size(); i++) {
      relaxation.doubt(gone.get(i), ledger.coveredFrom(gone.get(i)));
    }
  }

  private void doubtDeclared(int variable, long from, long to) {
    Removal gone = new Removal(variable, from, to, Removal.Origin.DECLARATION, 0);
    relaxation.doubt(gone, ledger.coveredFrom(gone));
  }

  private void own(Runnable undo) {
    if (effects != null) {
      effects.add(undo);
    }
  }

  private void requireVariable(int variable, String done) {
    if (domains.isConstant(domains.require(variable))) {
      throw new IllegalArgumentException(
          "variable "
              + variable
              + " is a constant, which all its users share, so it cannot be "
              + done
              + "; use newVariable");
    }
  }
}
