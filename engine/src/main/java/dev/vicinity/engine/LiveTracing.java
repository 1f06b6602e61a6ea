package dev.vicinity.engine;

import dev.vicinity.graph.internal.LiveIndex;
import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers one question why, at the root of a live engine. It follows the {@link Ledger} back from
 * each deduction to the removals that it read, until it reaches what the user did.
 */
final class LiveTracing {
  static final int BOTH = Events.MIN | Events.MAX;

  /** States the call behind a deduction, and what it read. */
  interface Premises {
    void state(LiveTracing tracing);
  }

  private final Ledger ledger;
  private final Set<Cause> causes = new LinkedHashSet<>();
  private final Set<Deduction> seen = new HashSet<>();
  private final ArrayDeque<Deduction> open = new ArrayDeque<>();
  private final Map<PostedRule, LiveIndex> footprints = new HashMap<>();
  private Deduction reader;

  private LiveTracing(Ledger ledger) {
    this.ledger = ledger;
    reader = new Deduction(ledger.clock);
  }

  static List<Cause> ofBound(Ledger ledger, int variable, int kind) {
    LiveTracing tracing = new LiveTracing(ledger);
    tracing.read(variable, kind);
    return tracing.follow();
  }

  static List<Cause> ofFailure(Ledger ledger) {
    LiveTracing tracing = new LiveTracing(ledger);
    if (!ledger.emptied.isEmpty()) {
      tracing.read(ledger.emptied.intStream().min().orElseThrow(), BOTH);
    } else {
      tracing.need(ledger.cause());
      if (ledger.refused != Deduction.NONE) {
        tracing.read(ledger.refused, BOTH);
      }
    }
    return tracing.follow();
  }

  void blame(@Nullable Cause cause) {
    if (cause != null) {
      causes.add(cause);
    }
  }

  void need(Deduction deduction) {
    if (seen.add(deduction)) {
      open.add(deduction);
    }
  }

  /** The present deduction read some bounds of a variable, and its holes. */
  void read(int variable, int kinds) {
    History history = variable == Deduction.NONE ? null : ledger.history(variable);
    for (int kind = Events.MIN; history != null && kind <= Events.HOLE; kind *= 2) {
      if (kind == Events.HOLE || (kinds & kind) != 0) {
        Removal strongest =
            readAll(history.deduced(kind), kind, readAll(history.given, kind, null));
        if (strongest != null) {
          take(strongest);
        }
      }
    }
  }

  /**
   * The present deduction read some items of a rule, or all if none is listed and no stretch is.
   */
  void read(PostedRule posted, int[] items, long stretch) {
    blame(posted.origin);
    IntArrayList read = new IntArrayList(items);
    if (stretch != Span.EMPTY) {
      footprints.computeIfAbsent(posted, LiveTracing::footprintsOf).collect(stretch, read);
    } else if (items.length == 0) {
      IntStream.range(0, posted.rule.scope.size()).forEach(read::add);
    }
    Scope scope = posted.rule.scope;
    for (int i = 0; i < read.size(); i++) {
      for (int slot = scope.arity(read.getInt(i)) - 1; slot >= 0; slot--) {
        read(scope.variable(read.getInt(i), slot), BOTH);
      }
    }
    for (int variable : posted.rule.watched) {
      read(variable, BOTH);
    }
    for (int variable : posted.rule.watchedMax) {
      read(variable, Events.MAX);
    }
  }

  /**
   * Of the bounds that stood before the first read, only the strongest counts. That is returned.
   */
  private @Nullable Removal readAll(@Nullable Removal newest, int kind, @Nullable Removal known) {
    Removal strongest = known;
    for (Removal removal = newest; removal != null; removal = removal.older) {
      if (removal.kind() != kind || removal.since > reader.lastRead) {
        continue;
      }
      if (kind == Events.HOLE || removal.time > reader.firstRead) {
        take(removal);
      } else if (strongest == null || removal.covers(strongest)) {
        strongest = removal;
      }
    }
    return strongest;
  }

  private void take(Removal removal) {
    if (removal.to < ledger.declaredMin(removal.variable)
        || removal.from > ledger.declaredMax(removal.variable)) {
      return;
    }
    if (removal.deduction != null) {
      need(removal.deduction);
    } else if (removal.origin == Removal.Origin.CALLER) {
      long from = removal.from == Integer.MIN_VALUE ? Long.MIN_VALUE : removal.from;
      long to = removal.to == Integer.MAX_VALUE ? Long.MAX_VALUE : removal.to;
      blame(new Cause.Change(removal.variable, from, to, 0));
    } else {
      blame(removal.posting);
    }
  }

  private List<Cause> follow() {
    while (!open.isEmpty()) {
      reader = open.poll();
      Objects.requireNonNull(reader.premises).state(this);
    }
    List<Cause> inOrder = new ArrayList<>(causes);
    Collections.reverse(inOrder);
    return Collections.unmodifiableList(inOrder);
  }

  private static LiveIndex footprintsOf(PostedRule posted) {
    LiveTracker tracker = (LiveTracker) Objects.requireNonNull(posted.rule.tracker);
    LiveIndex index = new LiveIndex(1);
    Impact footprint = new Impact();
    for (int item = 0; item < posted.rule.scope.size(); item++) {
      if (posted.rule.scope.arity(item) > 0) {
        footprint.clear();
        tracker.footprint(item, footprint);
        index.put(item, footprint.span);
      }
    }
    return index;
  }
}
