package dev.vicinity.engine;

import dev.vicinity.graph.internal.Marks;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The propagators at the root of a live engine. All that one has done there is one deduction: its
 * removals, the precedences that it posted, and its being entailed.
 */
final class LivePropagators implements Relaxation.Readers {
  private static final class Entry {
    final Deduction deduction = new Deduction();
    final IntArrayList derived = new IntArrayList();

    /** The variables that it watches, and any other that it has tried to narrow. */
    int[] watched;

    Entry(int[] watched) {
      this.watched = watched;
    }
  }

  /** The numbers of retracted propagators. */
  final IntArrayList spare = new IntArrayList();

  private final Propagators propagators;
  private final LiveArcs arcs;
  private final Ledger ledger;
  private final List<Entry> entries = new ArrayList<>();
  private final IdentityHashMap<Propagator, IntArrayList> posted = new IdentityHashMap<>();
  private final IntArrayList found = new IntArrayList();
  private final Marks known = new Marks();
  private final IntConsumer witness = this::adopt;
  private int running;

  LivePropagators(Propagators propagators, LiveArcs arcs, Ledger ledger) {
    this.propagators = propagators;
    this.arcs = arcs;
    this.ledger = ledger;
  }

  void added(int number, Propagator propagator, int[] watched) {
    Entry entry = new Entry(watched);
    if (ledger.explained) {
      Cause origin = ledger.posting == null ? new Cause.Propagated(propagator) : ledger.posting;
      entry.deduction.premises =
          tracing -> {
            tracing.blame(origin);
            for (int variable : entry.watched) {
              tracing.read(variable, LiveTracing.BOTH);
            }
          };
    }
    if (number == entries.size()) {
      entries.add(entry);
    } else {
      entries.set(spare.popInt(), entry);
    }
  }

  /** Lets the caller retract a propagator. */
  void list(Propagator propagator, int number) {
    posted.computeIfAbsent(propagator, key -> new IntArrayList(1)).add(number);
  }

  /** Returns the number of a propagator that the caller is retracting. */
  int unlist(Propagator propagator) {
    IntArrayList numbers = posted.get(propagator);
    if (numbers == null) {
      throw new IllegalArgumentException("the propagator " + propagator + " is not posted");
    }
    if (numbers.size() == 1) {
      posted.remove(propagator);
    }
    return numbers.popInt();
  }

  boolean run(int number, Store store) {
    Entry entry = entries.get(number);
    ledger.because(entry.deduction);
    running = number;
    known.clear(store.domains().count());
    for (int variable : entry.watched) {
      known.add(variable);
    }
    store.witness = witness;
    boolean consistent = false;
    try {
      consistent = propagators.get(number).propagate(store);
      return consistent;
    } finally {
      store.witness = null;
      if (!consistent || store.entailed || !arcs.fresh.isEmpty()) {
        ledger.read();
      }
      while (!arcs.fresh.isEmpty()) {
        int arc = arcs.fresh.popInt();
        arcs.reserve(arc);
        entry.derived.add(arc);
        if (ledger.explained) {
          arcs.setOrigin(arc, tracing -> tracing.need(entry.deduction));
        }
      }
    }
  }

  void retract(int number, Relaxation relaxation) {
    Entry entry = entries.get(number);
    withdraw(entry, relaxation);
    propagators.remove(number, entry.watched);
    spare.add(number);
  }

  @Override
  public void withdraw(Relaxation.Doubt doubt, Relaxation relaxation) {
    propagators.watchersOf(doubt.variable(), found);
    for (int i = 0; i < found.size(); i++) {
      Entry entry = entries.get(found.getInt(i));
      if (entry.deduction.readBetween(doubt.since(), doubt.until())) {
        withdraw(entry, relaxation);
        propagators.revive(found.getInt(i));
      }
    }
  }

  @Override
  public void widened(int variable, int kinds) {
    propagators.watchersOf(variable, found);
    for (int i = 0; i < found.size(); i++) {
      propagators.wake(found.getInt(i));
    }
  }

  /** A variable that it narrows must run it again on widening, though no narrowing need wake it. */
  private void adopt(int variable) {
    if (known.add(variable)) {
      Entry entry = entries.get(running);
      entry.watched = Arrays.copyOf(entry.watched, entry.watched.length + 1);
      entry.watched[entry.watched.length - 1] = variable;
      propagators.tie(running, variable);
    }
  }

  private void withdraw(Entry entry, Relaxation relaxation) {
    relaxation.withdraw(entry.deduction);
    while (!entry.derived.isEmpty()) {
      arcs.retract(entry.derived.popInt(), relaxation);
    }
  }
}
