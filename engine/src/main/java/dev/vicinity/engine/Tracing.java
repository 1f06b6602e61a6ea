package dev.vicinity.engine;

import dev.vicinity.engine.internal.Learning;
import dev.vicinity.engine.internal.Literal;
import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Follows reasons all the way back, to what the engine's user did. */
final class Tracing {
  private final Log log;
  private final Reasons reasons;

  Tracing(Log log, Reasons reasons) {
    this.log = log;
    this.reasons = reasons;
  }

  /** The causes of the failure, which happened at a depth. */
  List<Cause> ofFailure(int depth) {
    Log.Failure failure = log.failure;
    Set<Cause> causes = new LinkedHashSet<>();
    if (failure.kind == Log.CALLER && failure.index == Log.NONE && failure.variable >= 0) {
      causes.add(new Cause.Change(failure.variable, failure.from, failure.to, depth));
    }
    return trace(causes, facts -> reasons.explainFailure(facts, depth));
  }

  /** The causes of a view's present bound. */
  List<Cause> ofBound(int view) {
    int event = log.latest(view);
    return event == Log.NONE
        ? List.of()
        : trace(new LinkedHashSet<>(), facts -> facts.add(Literal.of(event, log.value(event))));
  }

  /** Offers the facts behind a view's present bound, and looks behind those that are refused. */
  void support(int view, Learning.Frontier frontier) {
    LongArrayList facts = new LongArrayList();
    int event = log.latest(view);
    if (event != Log.NONE) {
      reasons.explain(event, log.value(event), facts);
    }
    follow(facts, frontier, reached -> {});
  }

  /** The same for the failure. A bound that the caller failed to set is offered too. */
  void supportFailure(int depth, Learning.Frontier frontier) {
    Log.Failure failure = log.failure;
    boolean raising = failure.from == Long.MIN_VALUE;
    if (failure.kind == Log.CALLER
        && failure.variable >= 0
        && (raising || failure.to == Long.MAX_VALUE)) {
      long wanted =
          raising
              ? Literal.atLeast(failure.variable, (int) Math.min(failure.to, Domains.LIMIT) + 1)
              : Literal.atMost(failure.variable, (int) Math.max(failure.from, -Domains.LIMIT) - 1);
      frontier.take(wanted);
    }
    LongArrayList facts = new LongArrayList();
    reasons.explainFailure(facts, depth);
    follow(facts, frontier, reached -> {});
  }

  /** Takes the latest event first, so that each is explained once, as far as anything needs it. */
  private void follow(LongArrayList facts, Learning.Frontier frontier, IntConsumer reached) {
    Int2IntAVLTreeMap needed = new Int2IntAVLTreeMap();
    while (true) {
      for (int k = 0; k < facts.size(); k++) {
        int event = Literal.view(facts.getLong(k));
        int value = Literal.value(facts.getLong(k));
        if (!frontier.take(Literal.of(log.view(event), value))) {
          needed.mergeInt(event, value, Math::max);
        }
      }
      facts.clear();
      if (needed.isEmpty()) {
        return;
      }
      int event = needed.lastIntKey();
      reasons.explain(event, needed.remove(event), facts);
      reached.accept(event);
    }
  }

  private List<Cause> trace(Set<Cause> causes, Consumer<LongArrayList> start) {
    LongArrayList facts = new LongArrayList();
    reasons.listener = causes::add;
    try {
      start.accept(facts);
      follow(
          facts,
          fact -> false,
          event -> {
            if (log.kind(event) == Log.CALLER && log.index(event) == Log.NONE) {
              causes.add(change(event, log.value(event), log.isOpen(event)));
            }
          });
    } finally {
      reasons.listener = null;
    }
    List<Cause> inOrder = new ArrayList<>(causes);
    Collections.reverse(inOrder);
    return Collections.unmodifiableList(inOrder);
  }

  /** Gives every reason on the branch to an auditor, and that of a failure at a depth. */
  void audit(Learning.Auditor auditor, int depth) {
    LongArrayList facts = new LongArrayList();
    for (int event = 0; event < log.size(); event++) {
      if (log.kind(event) != Log.CALLER) {
        int most = log.value(event);
        int least = log.view(event) < 0 ? most : log.old(event) + 1;
        for (int value :
            IntStream.of(least, (int) (((long) least + most) / 2), most).distinct().toArray()) {
          facts.clear();
          reasons.explain(event, value, facts);
          Cause.Change claim = change(event, value, true);
          auditor.check(spelled(facts), claim.variable(), claim.from(), claim.to());
        }
      }
    }
    if (log.failed && log.failure.kind != Log.CALLER) {
      facts.clear();
      reasons.explainFailure(facts, depth);
      auditor.check(spelled(facts), Log.NONE, 0, 0);
    }
  }

  private LongList spelled(LongArrayList facts) {
    LongList rows = new LongArrayList();
    for (int k = 0; k < facts.size(); k++) {
      Cause.Change fact =
          change(Literal.view(facts.getLong(k)), Literal.value(facts.getLong(k)), true);
      rows.addAll(LongList.of(fact.variable(), fact.from(), fact.to()));
    }
    return rows;
  }

  /** The values that an event removed on the way to a value: if open, with all those beyond. */
  private Cause.Change change(int event, int value, boolean open) {
    int view = log.view(event);
    int old = log.old(event);
    int depth = log.level(event);
    if (view < 0) {
      return new Cause.Change(~view, old, log.value(event), depth);
    }
    return (view & 1) == 0
        ? new Cause.Change(view >> 1, open ? Long.MIN_VALUE : old, value - 1L, depth)
        : new Cause.Change(view >> 1, 1L - value, open ? Long.MAX_VALUE : -old, depth);
  }
}
