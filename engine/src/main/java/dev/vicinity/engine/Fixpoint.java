package dev.vicinity.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The propagation loop: precedences and propagators to their fixpoint, then a wave, until nothing
 * changes.
 */
final class Fixpoint {
  private static final int SHORTEST_TURN = 64;
  private static final int POLL_MASK = 255;

  final Precedences precedences;
  final Propagators propagators;
  final @Nullable Nogoods nogoods;

  private final Context context;
  private final Subscriptions subscriptions;
  private final Agenda agenda = new Agenda();
  private final Wave wave;
  private int runs;

  Fixpoint(Context context) {
    this.context = context;
    precedences = new Precedences(context);
    propagators = new Propagators(context, precedences);
    subscriptions = new Subscriptions(context.domains);
    wave = new Wave(context);
    nogoods =
        context.log == null ? null : new Nogoods(context.log, context.domains, context.statistics);
  }

  /** Adds all the rules, or none if one is refused. */
  List<PostedRule> add(List<Rule> rules) {
    rules.forEach(subscriptions::validate);
    List<PostedRule> added = rules.stream().map(rule -> new PostedRule(context, rule)).toList();
    added.forEach(subscriptions::add);
    added.forEach(agenda::add);
    return added;
  }

  List<PostedRule> rules() {
    return subscriptions.rules();
  }

  Outcome reach() {
    Outcome outcome = Outcome.CONSISTENT;
    int settled = 0;
    precedences.scans = 0;
    while (outcome == Outcome.CONSISTENT) {
      announce(settled);
      if (precedences.isPending(Arcs.FORWARD)) {
        outcome = precedences.flow(Arcs.FORWARD);
        settled = Events.MIN;
      } else if (precedences.isPending(Arcs.BACKWARD)) {
        outcome = precedences.flow(Arcs.BACKWARD);
        settled = Events.MAX;
      } else if (nogoods != null && nogoods.isPending()) {
        outcome = nogoods.propagate() ? Outcome.CONSISTENT : Outcome.FAILED;
        settled = 0;
      } else if (propagators.waiting() > 0) {
        outcome = runPropagators();
        settled = 0;
      } else if (!agenda.next().isEmpty()) {
        outcome = context.isStopped() ? Outcome.STOPPED : wave.filter(agenda);
        settled = 0;
      } else {
        break;
      }
    }
    return outcome;
  }

  /** Forgets the work that is pending, for a return to a state that was at its fixpoint. */
  void abandon() {
    context.events.clearPending();
    precedences.clear();
    propagators.clear();
    agenda.clear();
  }

  /**
   * One turn of the propagators. It is limited so that the precedences can cut short a crawl round
   * a cycle, and it ends before a long propagator so that this sees settled bounds.
   */
  private Outcome runPropagators() {
    int left = Math.max(SHORTEST_TURN, propagators.waiting());
    do {
      if ((++runs & POLL_MASK) == 0 && context.isStopped()) {
        return Outcome.STOPPED;
      }
      if (!propagators.runNext()) {
        return Outcome.FAILED;
      }
      announce(0);
      propagators.release();
    } while (--left > 0 && !propagators.onlyLongOnesWait());
    return Outcome.CONSISTENT;
  }

  /** Tells everyone of the changes, a filter's own included: it need not be idempotent. */
  private void announce(int settled) {
    Events events = context.events;
    for (int i = 0; i < events.pendingCount(); i++) {
      int variable = events.pendingVariable(i);
      int kinds = events.kinds(variable);
      precedences.changed(variable, kinds, kinds & ~settled);
      propagators.changed(variable, kinds);
      subscriptions.changed(variable, kinds, agenda);
    }
    events.clearPending();
  }
}
