package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Domains;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Cut;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Pick;
import dev.vicinity.solver.internal.model.Stage;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Fixes the variables of some stages in turn, then the other contested ones in order, least value
 * first, and then leaves the starts to another brancher. Where the order is only ours, a wide range
 * whose least value has just failed is halved instead.
 */
final class Staged implements Brancher {
  private static final int NONE = -1;
  private static final int NARROW = 16;
  private static final int HEAVIEST = (1 << 30) - 1;

  // A frame: where the first open variable was at a depth, and whether the node was halved.
  private static final int STAGE = 0;
  private static final int CURSOR = 1;
  private static final int HALVED = 2;
  private static final int FIELDS = 3;

  private final Space space;
  private final Stage[] stages;
  private final int[][] variables;
  private final Brancher starts;
  private final SplittableRandom random;
  private final int[] weights;
  private final boolean varies;
  private int[] frames = new int[16 * FIELDS];
  private int firstHalved;
  private int stage;
  private int cursor;
  private int decided;
  private int refuted = NONE;

  /** The variable of the last branch, until that branch proves consistent. */
  private int pending = NONE;

  Staged(Space space, List<Stage> given, IntList contested, Brancher starts, long seed) {
    this.space = space;
    this.starts = starts;
    stages = given.toArray(new Stage[given.size() + 1]);
    stages[given.size()] = new Stage(contested, Pick.INPUT_ORDER, Cut.MIN);
    variables = new int[stages.length][];
    Arrays.setAll(variables, k -> Constraint.map(stages[k].variables().toIntArray(), space::id));
    firstHalved = given.size();
    random = new SplittableRandom(seed);
    varies =
        given.stream().anyMatch(each -> each.pick() == Pick.DOM_W_DEG || each.cut() == Cut.RANDOM);
    weights = given.stream().anyMatch(each -> each.pick().weighs()) ? mentions(space) : new int[0];
  }

  /** Lets the last given stage halve ranges too. It must take least values in order. */
  void halveLastStage() {
    firstHalved--;
  }

  /** Whether a second search from the same state may take other decisions. */
  boolean varies() {
    return varies;
  }

  /** Readies it for a new search, in a state that may have fewer variables fixed. */
  void rewind() {
    stage = 0;
    cursor = 0;
    refuted = NONE;
    pending = NONE;
    starts.undo(0, 0);
  }

  /** How many of the decisions on a path of some length belong to the given stages. */
  int depthOfStages(int length) {
    int depth = length;
    while (depth > 0 && frames[FIELDS * (depth - 1) + STAGE] >= stages.length - 1) {
      depth--;
    }
    return depth;
  }

  @Override
  public long next(int depth) {
    pending = NONE;
    skipFixed();
    decided = FIELDS * depth;
    if (decided == frames.length) {
      frames = Arrays.copyOf(frames, 2 * decided);
    }
    frames[decided + STAGE] = stage;
    frames[decided + CURSOR] = cursor;
    if (stage == stages.length) {
      return starts.next(depth);
    }
    Domains domains = space.domains;
    int variable = stages[stage].pick().choose(variables[stage], cursor, domains, weights);
    boolean halve =
        stage >= firstHalved
            && variable == refuted
            && (long) domains.max(variable) - domains.min(variable) > NARROW;
    refuted = NONE;
    frames[decided + HALVED] = halve ? 1 : 0;
    return Pair.of(variable, cut(decided).value(variable, domains, random));
  }

  @Override
  public void take(long decision) {
    if (stage == stages.length) {
      starts.take(decision);
    } else {
      post(decision, decided, true);
    }
  }

  @Override
  public void retake(long decision, int depth) {
    if (frames[FIELDS * depth + STAGE] == stages.length) {
      starts.retake(decision, depth);
    } else {
      cut(FIELDS * depth).post(space.engine, Pair.first(decision), Pair.second(decision), true);
    }
  }

  @Override
  public void undo(long decision, int depth) {
    boolean learns = pending != NONE && stages[stage].pick() == Pick.DOM_W_DEG;
    if (learns && weights[pending] < HEAVIEST) {
      weights[pending]++;
    }
    pending = NONE;
    stage = frames[FIELDS * depth + STAGE];
    cursor = frames[FIELDS * depth + CURSOR];
    // A decision on the first task, undone, clears all that the other brancher kept below.
    starts.undo(stage == stages.length ? decision : 0, depth);
  }

  @Override
  public void refute(long decision, int depth) {
    if (stage == stages.length) {
      starts.refute(decision, depth);
    } else {
      post(decision, FIELDS * depth, false);
      refuted = pending;
    }
  }

  private void post(long decision, int frame, boolean first) {
    pending = Pair.first(decision);
    cut(frame).post(space.engine, pending, Pair.second(decision), first);
  }

  private Cut cut(int frame) {
    return frames[frame + HALVED] == 1 ? Cut.SPLIT : stages[frames[frame + STAGE]].cut();
  }

  private void skipFixed() {
    for (; stage < stages.length; stage++, cursor = 0) {
      int[] own = variables[stage];
      while (cursor < own.length && space.domains.isFixed(own[cursor])) {
        cursor++;
      }
      if (cursor < own.length) {
        return;
      }
    }
  }

  private static int[] mentions(Space space) {
    int[] counts = new int[space.domains.count()];
    Arrays.fill(counts, 1);
    for (Constraint constraint : space.problem.constraints) {
      constraint.scope().forEach(variable -> counts[space.id(variable)]++);
    }
    return counts;
  }
}
