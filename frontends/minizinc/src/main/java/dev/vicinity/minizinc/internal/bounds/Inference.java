package dev.vicinity.minizinc.internal.bounds;

import dev.vicinity.minizinc.internal.read.Declarations;
import dev.vicinity.minizinc.internal.read.Operands;
import dev.vicinity.minizinc.internal.read.Value;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds bounds that every solution obeys, by propagation over 64-bit ranges. Propagation round a
 * cycle may never end, so its work is limited to a multiple of the size of the model.
 */
public final class Inference {
  /** A constraint, its linear form if it has one, and its number of terms. */
  public record Item(Operands call, @Nullable LinearForm form, int size) {}

  private static final int PASSES = 20;
  private static final int LEAST_WORK = 50_000;
  private static final int PROBE_WORK = 5_000;
  private static final int LONG_CONSTRAINT = 8;
  private static final int MOST_BITS = 59;

  private final Bounds bounds;
  private final Rules rules;
  private final List<Item> items = new ArrayList<>();
  private final IntArrayList[] users;
  private final BitSet conditional = new BitSet();

  /** A long constraint waits for the short ones, so that it is not read again after each. */
  private final IntArrayFIFOQueue shortOnes = new IntArrayFIFOQueue();

  private final IntArrayFIFOQueue longOnes = new IntArrayFIFOQueue();
  private boolean[] queued = new boolean[0];
  private long allowance = LEAST_WORK;
  private long work;
  private boolean hasRun;

  /** Starts from the declared bounds, with no constraint. */
  public Inference(Declarations declarations) {
    bounds = new Bounds(declarations);
    rules = new Rules(bounds);
    users = new IntArrayList[declarations.size()];
  }

  /** Whether it was given the constraints. */
  boolean hasRun() {
    return hasRun;
  }

  public Bounds bounds() {
    return bounds;
  }

  public List<Item> items() {
    return items;
  }

  public void add(Value.Call constraint) {
    Operands call = new Operands(constraint);
    LinearForm comparison = LinearForm.of(call);
    List<Value> terms = call.allTerms();
    boolean reified = call.name().endsWith("_reif");
    for (Value term : terms) {
      int variable = bounds.leader(term);
      if (variable >= 0) {
        if (users[variable] == null) {
          users[variable] = new IntArrayList(2);
        }
        users[variable].add(items.size());
        if (reified) {
          conditional.set(variable);
        }
      }
    }
    items.add(
        new Item(call, comparison != null ? comparison : LinearForm.ofLogic(call), terms.size()));
    allowance += PASSES * (terms.size() + 1L);
  }

  /** Narrows the bounds. Being stopped throws a CancellationException. */
  public void run(BooleanSupplier stopped) {
    hasRun = true;
    queued = new boolean[items.size()];
    for (int index = 0; index < queued.length; index++) {
      enqueue(index);
    }
    propagate(0, allowance, stopped);
    long end = work + allowance;
    for (int variable = conditional.nextSetBit(0);
        variable >= 0 && work < end;
        variable = conditional.nextSetBit(variable + 1)) {
      probe(new Value.Variable(variable), 1, stopped);
      probe(new Value.Variable(variable), -1, stopped);
    }
    bounds.forgetChanges();
  }

  /** Keeps a term within a range from now on, and narrows the other bounds to suit. */
  void impose(Value term, Interval range, BooleanSupplier stopped) {
    int start = bounds.changes();
    bounds.narrow(term, range);
    propagate(start, allowance, stopped);
  }

  /**
   * Bounds one side of a variable that only conditions bound, as in "x is 3 if b, and else 5". It
   * finds the least power of two that the variable cannot pass without a contradiction.
   */
  private void probe(Value variable, int sign, BooleanSupplier stopped) {
    if (bounds.isContradictory()
        || bounds.of(variable).times(sign).high() != Value.INFINITY
        || !cannotReach(variable, sign, MOST_BITS, stopped)) {
      return;
    }
    int low = 0;
    int high = MOST_BITS;
    while (low < high) {
      int middle = (low + high) / 2;
      if (cannotReach(variable, sign, middle, stopped)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    impose(variable, Interval.atMost((1L << high) - 1).times(sign), stopped);
  }

  private boolean cannotReach(Value variable, int sign, int bits, BooleanSupplier stopped) {
    int start = bounds.changes();
    bounds.narrow(variable, Interval.atLeast(1L << bits).times(sign));
    propagate(start, PROBE_WORK, stopped);
    boolean refuted = bounds.isContradictory();
    bounds.undo(start);
    return refuted;
  }

  /** Follows up the changes from a position on the trail, and leaves the queues empty. */
  private void propagate(int start, long mostWork, BooleanSupplier stopped) {
    long end = work + mostWork;
    wake(start);
    for (int steps = 1; !shortOnes.isEmpty() || !longOnes.isEmpty(); steps++) {
      int index = (shortOnes.isEmpty() ? longOnes : shortOnes).dequeueInt();
      queued[index] = false;
      if (steps % 1024 == 0 && stopped.getAsBoolean()) {
        throw new CancellationException();
      }
      if (work < end && !bounds.isContradictory()) {
        int seen = bounds.changes();
        narrow(items.get(index));
        wake(seen);
      }
    }
  }

  private void narrow(Item item) {
    work += item.size + 1;
    if (item.form != null) {
      item.form.narrow(bounds);
    } else {
      rules.narrow(item.call);
    }
  }

  private void wake(int start) {
    for (int position = start; position < bounds.changes(); position++) {
      IntArrayList waiting = users[bounds.changedAt(position)];
      for (int i = 0; waiting != null && i < waiting.size(); i++) {
        enqueue(waiting.getInt(i));
        work++;
      }
    }
  }

  private void enqueue(int index) {
    if (!queued[index]) {
      queued[index] = true;
      (items.get(index).size < LONG_CONSTRAINT ? shortOnes : longOnes).enqueue(index);
    }
  }
}
