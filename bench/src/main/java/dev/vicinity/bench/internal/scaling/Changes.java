package dev.vicinity.bench.internal.scaling;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Inbox;
import dev.vicinity.engine.Outcome;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;

/** Bound changes that together fail nothing, and the fixpoint that they lead to. */
public final class Changes {
  private final IntArrayList variables = new IntArrayList();
  private final IntArrayList bounds = new IntArrayList();
  private final BitSet raises = new BitSet();
  private long digest;

  private Changes() {}

  /**
   * Halves the windows of random variables: as many as are wanted, or all there are. They are found
   * by trying one at a time. Time-tabling has one fixpoint, so any way of batching them must reach
   * the domains that this did. The engine is left at its root's fixpoint.
   */
  public Changes(Engine engine, int wanted, long seed) {
    Domains domains = engine.domains();
    Random random = new Random(seed);
    int[] open = open(engine, domains.count(), random);
    for (int i = 0; i < open.length && size() < wanted; i++) {
      boolean raise = random.nextBoolean();
      if (!domains.isFixed(open[i]) && !tryHalf(engine, open[i], raise)) {
        tryHalf(engine, open[i], !raise);
      }
    }
    digest = Plant.digest(domains);
    while (engine.depth() > 0) {
      engine.pop();
    }
  }

  /** Halves the domains of random variables, on the side away from a solution. */
  static Changes towards(int[] solution, Engine engine, int wanted, long seed) {
    Changes changes = new Changes();
    int[] open = open(engine, solution.length, new Random(seed));
    for (int i = 0; i < Math.min(wanted, open.length); i++) {
      int middle = middle(engine.domains(), open[i]);
      boolean raise = solution[open[i]] > middle;
      changes.add(open[i], raise, raise ? middle + 1 : middle);
    }
    return changes.rehearsed(engine);
  }

  /** One maximum that falls. */
  static Changes lowering(int variable, int max, Engine engine) {
    Changes changes = new Changes();
    changes.add(variable, false, max);
    return changes.rehearsed(engine);
  }

  /** The number of changes. */
  public int size() {
    return variables.size();
  }

  /** Makes the changes from one number up to another by calling the engine. */
  public void apply(Engine engine, int from, int to) {
    for (int i = from; i < to; i++) {
      if (raises.get(i)) {
        engine.removeBelow(variables.getInt(i), bounds.getInt(i));
      } else {
        engine.removeAbove(variables.getInt(i), bounds.getInt(i));
      }
    }
  }

  /** Leaves the changes from one number up to another in an inbox. */
  public void send(Inbox inbox, int from, int to) {
    for (int i = from; i < to; i++) {
      if (raises.get(i)) {
        inbox.removeBelow(variables.getInt(i), bounds.getInt(i));
      } else {
        inbox.removeAbove(variables.getInt(i), bounds.getInt(i));
      }
    }
  }

  /** The hash of the fixpoint of all the changes. */
  long digest() {
    return digest;
  }

  /** Throws unless an engine is at the fixpoint of all the changes. */
  public void requireReached(Engine engine) {
    if (Plant.digest(engine.domains()) != digest) {
      throw new IllegalStateException("the domains differ from those of the rehearsal");
    }
  }

  private static int[] open(Engine engine, int variables, Random random) {
    Plant.settle(engine);
    int[] open = IntStream.range(0, variables).filter(v -> !engine.domains().isFixed(v)).toArray();
    return IntArrays.shuffle(open, random);
  }

  private static int middle(Domains domains, int variable) {
    return (domains.min(variable) + domains.max(variable)) >> 1;
  }

  private void add(int variable, boolean raise, int bound) {
    raises.set(size(), raise);
    variables.add(variable);
    bounds.add(bound);
  }

  private Changes rehearsed(Engine engine) {
    engine.push();
    apply(engine, 0, size());
    Plant.settle(engine);
    digest = Plant.digest(engine.domains());
    engine.pop();
    return this;
  }

  private boolean tryHalf(Engine engine, int variable, boolean raise) {
    int middle = middle(engine.domains(), variable);
    add(variable, raise, raise ? middle + 1 : middle);
    engine.push();
    apply(engine, size() - 1, size());
    if (engine.propagate() == Outcome.CONSISTENT) {
      return true;
    }
    engine.pop();
    variables.popInt();
    bounds.popInt();
    return false;
  }
}
