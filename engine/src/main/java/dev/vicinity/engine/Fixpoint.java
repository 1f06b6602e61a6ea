package dev.vicinity.engine;

import java.util.ArrayList;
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

  final Subscriptions subscriptions;
  final Agenda agenda = new Agenda();
  private final Context context;

  private final Announcer announcer;
  private final Wave wave;
  private int runs;

  Fixpoint(Context context) {
    this.context = context;
    precedences = new Precedences(context);
    propagators = new Propagators(context, precedences);
    subscriptions = new Subscriptions(context, agenda);
    announcer = new Announcer(context, precedences, propagators, subscriptions, agenda);
    wave = new Wave(context);
    nogoods =
        context.log == null ? null : new Nogoods(context.log, context.domains, context.statistics);
  }

  /** Adds all the rules, or none if one is refused. */
  List<PostedRule> add(List<Rule> rules) {
    for (Rule rule : rules) {
      subscriptions.validate(rule);
    }
    List<PostedRule> added = new ArrayList<>();
    for (Rule rule : rules) {
      added.add(new PostedRule(context, rule));
    }
    for (PostedRule posted : added) {
      subscriptions.add(posted);
      agenda.add(posted);
      context.unprepared.add(posted);
    }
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
      announcer.announce(settled);
      if (precedences.isDue()) {
        outcome = precedences.pull();
        settled = 0;
      } else if (precedences.isPending(Arcs.FORWARD)) {
        outcome = precedences.flow(Arcs.FORWARD);
        settled = Events.MIN;
      } else if (precedences.isPending(Arcs.BACKWARD)) {
        outcome = precedences.flow(Arcs.BACKWARD);
        settled = Events.MAX;
      } else if (precedences.live != null && precedences.live.pushes.isPending()) {
        precedences.live.pushes.enter(true);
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

  /** Keeps the work that a failure or a stop cut short, so that a live root can go on later. */
  void suspend() {
    precedences.suspend();
    propagators.suspend();
    for (PostedRule posted : agenda.next()) {
      posted.intake.suspend();
    }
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
      announcer.announce(0);
      propagators.release();
    } while (--left > 0 && !propagators.onlyLongOnesWait());
    return Outcome.CONSISTENT;
  }
}
