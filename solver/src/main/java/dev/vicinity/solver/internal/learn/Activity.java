package dev.vicinity.solver.internal.learn;

import it.unimi.dsi.fastutil.doubles.DoubleIndirectHeaps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * Ranks literals by their part in recent failures, as Chaff's VSIDS does. A literal and its
 * negation share an atom, which is made when a failure first mentions it.
 */
final class Activity {
  /** What {@link #next} gives when every atom is true or false. */
  static final long NO_LITERAL = -1;

  private static final int MOST_ATOMS = 1 << 17;
  private static final double DECAY = 0.95;
  private static final double RESCALE = 1e100;
  private static final int OUT = -1;

  private final Trail trail;
  private final int cost;
  private final boolean startsToo;
  private final Long2IntOpenHashMap atoms = new Long2IntOpenHashMap();

  /** Each atom's literal, the way round in which it last held in a failure. */
  private long[] literal = new long[16];

  /** Minus each atom's score, since the heap has its least key first. */
  private double[] score = new double[16];

  private int[] place = new int[16];
  private int[] heap = new int[16];
  private int size;
  private double increment = 1;

  /** The atoms that left the heap, and for each the depth of the search at the time. */
  private final IntArrayList removed = new IntArrayList();

  private final IntArrayList removedAt = new IntArrayList();

  /** Ranks the orders and, if asked, the bounds of the starts. */
  Activity(Formula formula, Trail trail, boolean startsToo) {
    this.trail = trail;
    this.startsToo = startsToo;
    cost = formula.cost;
    atoms.defaultReturnValue(OUT);
  }

  void bump(int view, int value) {
    int variable = view >> 1;
    if (variable == cost || (variable < cost && !startsToo)) {
      return;
    }
    trail.ticks += 20;
    long bumped = Literal.of(view, value);
    long key = (view & 1) == 0 ? bumped : Literal.not(bumped);
    int atom = atoms.get(key);
    if (atom == OUT) {
      atom = create(key);
    }
    literal[atom] = bumped;
    score[atom] -= increment;
    if (place[atom] != OUT) {
      DoubleIndirectHeaps.upHeap(score, heap, place, size, place[atom], null);
    }
  }

  /** Makes the next failure count for more than the last. */
  void age() {
    increment /= DECAY;
    if (increment > RESCALE) {
      for (int atom = 0; atom < atoms.size(); atom++) {
        score[atom] /= RESCALE;
      }
      increment /= RESCALE;
    }
    // Only long durations give so many bounds, and then few of them come back.
    if (atoms.size() > MOST_ATOMS) {
      atoms.clear();
      removed.clear();
      removedAt.clear();
      size = 0;
    }
  }

  /** The most active literal that is neither true nor false. */
  long next() {
    while (size > 0) {
      int atom = heap[0];
      if (!trail.isTrue(literal[atom]) && !trail.isFalse(literal[atom])) {
        return literal[atom];
      }
      trail.ticks += 30;
      place[atom] = OUT;
      removed.add(atom);
      removedAt.add(trail.depth());
      if (--size > 0) {
        heap[0] = heap[size];
        DoubleIndirectHeaps.downHeap(score, heap, place, size, 0, null);
      }
    }
    return NO_LITERAL;
  }

  /** Takes back the atoms that a backtrack may have opened. */
  void restore() {
    while (!removed.isEmpty() && removedAt.topInt() > trail.depth()) {
      removedAt.popInt();
      insert(removed.popInt());
    }
  }

  private int create(long key) {
    int atom = atoms.size();
    if (atom == literal.length) {
      literal = Arrays.copyOf(literal, 2 * atom);
      score = Arrays.copyOf(score, 2 * atom);
      place = Arrays.copyOf(place, 2 * atom);
      heap = Arrays.copyOf(heap, 2 * atom);
    }
    atoms.put(key, atom);
    score[atom] = 0;
    insert(atom);
    return atom;
  }

  private void insert(int atom) {
    heap[size++] = atom;
    DoubleIndirectHeaps.upHeap(score, heap, place, size, size - 1, null);
  }
}
