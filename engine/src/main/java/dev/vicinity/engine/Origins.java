package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Who posted each arc, order and propagator of an engine with explanations. */
final class Origins {
  // For each arc: the propagator that derived it or none, the size of the log then, and its note.
  private static final int FIELDS = 3;

  /** The constraints that have been posted, by number. */
  final List<Cause> posted = new ArrayList<>();

  /** The arcs below this number are taken as given. */
  int settledArcs;

  /** The number of the constraint that is being posted, or none. */
  int posting = Log.NONE;

  /** What the caller is posting, unless it is a constraint's doing. */
  @Nullable Cause call;

  private final List<@Nullable Cause> arcs = new ArrayList<>();
  private final IntArrayList derivations = new IntArrayList();
  private final List<@Nullable Cause> orders = new ArrayList<>();
  private final List<@Nullable Cause> propagators = new ArrayList<>();
  private final List<int[]> watched = new ArrayList<>();

  /** What the caller is doing. */
  @Nullable Cause current() {
    return posting == Log.NONE ? call : posted.get(posting);
  }

  /** Names a constraint while it is posted. One that another posts counts as that one. */
  <T> T post(Constraint constraint, Supplier<T> work) {
    int outer = posting;
    if (outer == Log.NONE) {
      posting = posted.size();
      posted.add(new Cause.Posted(constraint));
    }
    try {
      return work.get();
    } finally {
      posting = outer;
    }
  }

  /** Arcs are numbered as on a stack, so this drops those that a pop has taken away. */
  void addArc(int arc, int propagator, int position, int note) {
    while (arcs.size() > arc) {
      arcs.remove(arcs.size() - 1);
    }
    derivations.size(FIELDS * arc);
    arcs.add(propagator == Log.NONE ? current() : null);
    derivations.add(propagator);
    derivations.add(position);
    derivations.add(note);
  }

  void addOrder() {
    orders.add(current());
  }

  void addPropagator(int[] variables) {
    propagators.add(current());
    watched.add(variables);
  }

  @Nullable Cause ofArc(int arc) {
    return arcs.get(arc);
  }

  int propagatorOf(int arc) {
    return derivations.getInt(FIELDS * arc);
  }

  int positionOf(int arc) {
    return derivations.getInt(FIELDS * arc + 1);
  }

  int noteOf(int arc) {
    return derivations.getInt(FIELDS * arc + 2);
  }

  @Nullable Cause ofOrder(int order) {
    return orders.get(order);
  }

  @Nullable Cause ofPropagator(int number) {
    return propagators.get(number);
  }

  int[] watchedBy(int number) {
    return watched.get(number);
  }
}
