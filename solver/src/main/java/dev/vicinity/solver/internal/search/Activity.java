package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.internal.Learning;
import dev.vicinity.engine.internal.Literal;
import it.unimi.dsi.fastutil.doubles.DoubleIndirectHeaps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Ranks literals by their part in recent failures, as Chaff's VSIDS does. A bound and its negation
 * share an atom, which is made when a failure first mentions it.
 */
final class Activity implements Learning.Witness {
  /** In place of a literal. */
  static final long NONE = Long.MAX_VALUE;

  private static final int MOST_ATOMS = 1 << 17;
  private static final double DECAY = 0.95;
  private static final double RESCALE = 1e100;
  private static final int OUT = -1;

  /** Steps of a few nanoseconds that the search has yet to pay for. */
  long steps;

  private final Learning learning;
  private final BitSet ignored;
  private final Long2IntOpenHashMap atoms = new Long2IntOpenHashMap();

  /** Each atom's literal, the way round in which it last held in a failure: its saved phase. */
  private long[] literal = new long[16];

  /** Minus each atom's score, since the heap has its least key first. */
  private double[] score = new double[16];

  private int[] place = new int[16];
  private int[] heap = new int[16];
  private int size;
  private double increment = 1;
  private double decay = DECAY;
  private @Nullable SplittableRandom noise;

  /** The atoms that left the heap, and for each the depth of the search at the time. */
  private final IntArrayList removed = new IntArrayList();

  private final IntArrayList removedAt = new IntArrayList();

  /** Ranks the literals of all the engine's variables but some. */
  Activity(Learning learning, BitSet ignored) {
    this.learning = learning;
    this.ignored = ignored;
    atoms.defaultReturnValue(OUT);
  }

  /** Forgets at a random rate from half to twice the usual, and breaks ties at random. */
  void vary(SplittableRandom random) {
    decay = Math.pow(DECAY, Math.pow(2, random.nextDouble(-1, 1)));
    noise = random;
  }

  @Override
  public void saw(long seen) {
    if (ignored.get(Literal.variable(seen))) {
      return;
    }
    steps += 20;
    long key = Literal.isHole(seen) || (Literal.view(seen) & 1) == 0 ? seen : Literal.not(seen);
    int atom = atoms.get(key);
    if (atom == OUT) {
      atom = create(key);
    }
    literal[atom] = seen;
    score[atom] -= increment;
    if (place[atom] != OUT) {
      DoubleIndirectHeaps.upHeap(score, heap, place, size, place[atom], null);
    }
  }

  /** Makes the next failure count for more than the last. */
  void age() {
    increment /= decay;
    if (increment > RESCALE) {
      for (int atom = 0; atom < atoms.size(); atom++) {
        score[atom] /= RESCALE;
      }
      increment /= RESCALE;
    }
    // Only wide domains give so many bounds, and then few of them come back.
    if (atoms.size() > MOST_ATOMS) {
      atoms.clear();
      removed.clear();
      removedAt.clear();
      size = 0;
    }
  }

  /** The most active literal that is neither true nor false at a depth, or none. */
  long next(int depth) {
    while (size > 0) {
      int atom = heap[0];
      if (!learning.isTrue(literal[atom]) && !learning.isFalse(literal[atom])) {
        return literal[atom];
      }
      steps += 30;
      place[atom] = OUT;
      removed.add(atom);
      removedAt.add(depth);
      if (--size > 0) {
        heap[0] = heap[size];
        DoubleIndirectHeaps.downHeap(score, heap, place, size, 0, null);
      }
    }
    return NONE;
  }

  /** Takes back the atoms that a return to a depth may have opened. */
  void restore(int depth) {
    while (!removed.isEmpty() && removedAt.topInt() > depth) {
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
    score[atom] = noise == null ? 0 : -increment * noise.nextDouble();
    insert(atom);
    return atom;
  }

  private void insert(int atom) {
    heap[size++] = atom;
    DoubleIndirectHeaps.upHeap(score, heap, place, size, size - 1, null);
  }
}
