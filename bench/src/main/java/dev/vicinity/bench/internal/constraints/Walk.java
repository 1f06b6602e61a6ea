package dev.vicinity.bench.internal.constraints;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * An endless sequence of decisions, which depends on the instance and the seed alone. A burst fixes
 * a few items that lie together to their planted values, and is then undone; the next is somewhere
 * else. Bursts are alike, so a slow player, which gets through few, samples the same work as a fast
 * one.
 */
public final class Walk {
  /** A burst draws its items from this many consecutive ones, so an instance has no fewer. */
  static final int STRETCH = 12;

  static final int BURST_ITEMS = 8;

  /** Enough that a fast player cannot keep a large instance's working set in the nearest caches. */
  private static final int BURSTS = 4096;

  private static final int TRIAL_DECISIONS = 100;

  private final Player player;
  private final int[] solution;
  private final int[] order;
  private final int burst;
  private int next;
  private int depth;

  /** Draws the decisions, and takes none yet. */
  public Walk(Instance instance, Player player, long seed) {
    this.player = player;
    solution = instance.solution();
    burst = BURST_ITEMS * instance.arity();
    Random random = new Random(seed);
    int[] offsets = IntStream.range(0, STRETCH).toArray();
    IntArrayList variables = new IntArrayList();
    while (variables.size() < BURSTS * burst) {
      int first = random.nextInt(instance.items() - STRETCH + 1);
      IntArrays.shuffle(offsets, random);
      for (int i = 0; i < burst; i++) {
        int item = first + offsets[i / instance.arity()];
        variables.add(item * instance.arity() + i % instance.arity());
      }
    }
    order = variables.toIntArray();
  }

  /**
   * Takes the next decision, after undoing a finished burst.
   *
   * @throws IllegalStateException if it fails, since that loses the planted solution
   */
  public void step() {
    undoFinishedBurst();
    int variable = order[next];
    if (!player.decide(variable, solution[variable])) {
      throw new IllegalStateException("decision " + next + " fails, though it has a solution");
    }
    depth++;
    next = next + 1 == order.length ? 0 : next + 1;
  }

  /** Takes the next decision, and counts the values that other variables lose by it. */
  long stepAndCount() {
    undoFinishedBurst();
    int variable = order[next];
    long before = valuesOutside(variable);
    step();
    return before - valuesOutside(variable);
  }

  /** Checks that one of the first decisions prunes, and returns to the start. */
  public void requirePruning() {
    while (stepAndCount() == 0) {
      if (next == TRIAL_DECISIONS) {
        throw new IllegalStateException("none of the first " + next + " decisions prunes");
      }
    }
    undoAll();
    next = 0;
  }

  private void undoFinishedBurst() {
    if (depth == burst) {
      undoAll();
    }
  }

  private void undoAll() {
    for (; depth > 0; depth--) {
      player.undo();
    }
  }

  private long valuesOutside(int variable) {
    return IntStream.range(0, solution.length).mapToLong(player::size).sum()
        - player.size(variable);
  }
}
