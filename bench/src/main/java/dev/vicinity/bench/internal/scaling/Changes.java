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

/**
 * Bound changes to variables in random order, each of which halves a window, and which together
 * fail nothing. They are found by trying one at a time. Time-tabling has one fixpoint, so any way
 * of batching them must reach the domains that this did.
 */
public final class Changes {
  private final IntArrayList variables = new IntArrayList();
  private final IntArrayList bounds = new IntArrayList();
  private final BitSet raises = new BitSet();
  private final long digest;

  /** Finds as many as are wanted, or all there are. The engine is left at its root's fixpoint. */
  public Changes(Engine engine, int wanted, long seed) {
    Plant.settle(engine);
    Domains domains = engine.domains();
    Random random = new Random(seed);
    int[] open = IntStream.range(0, domains.count()).filter(v -> !domains.isFixed(v)).toArray();
    IntArrays.shuffle(open, random);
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
      throw new IllegalStateException("the domains differ from those of one change at a time");
    }
  }

  private boolean tryHalf(Engine engine, int variable, boolean raise) {
    int middle = (engine.domains().min(variable) + engine.domains().max(variable)) / 2;
    raises.set(size(), raise);
    variables.add(variable);
    bounds.add(raise ? middle + 1 : middle);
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
