package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;

/** The growing columns of a model under construction. {@link Problem} says what each holds. */
public final class Columns {
  public final IntArrayList min = new IntArrayList();
  public final IntArrayList max = new IntArrayList();

  public final List<String> taskName = new ArrayList<>();
  public final IntArrayList start = new IntArrayList();
  public final IntArrayList duration = new IntArrayList();
  public final IntArrayList deadline = new IntArrayList();
  public final IntArrayList presence = new IntArrayList();

  public final List<String> resourceName = new ArrayList<>();
  public final IntArrayList capacity = new IntArrayList();

  public final List<CapacityPeriod> shifts = new ArrayList<>();
  public final IntArrayList useTask = new IntArrayList();
  public final IntArrayList useResource = new IntArrayList();
  public final IntArrayList useHeight = new IntArrayList();

  public final IntArrayList linkFrom = new IntArrayList();
  public final IntArrayList linkTo = new IntArrayList();
  public final IntArrayList linkLag = new IntArrayList();
  public final BitSet linkFromEnd = new BitSet();

  public final List<Exclusion> exclusions = new ArrayList<>();

  /** Each gives an immutable copy of a constraint, which may still be growing. */
  public final List<Supplier<Constraint>> constraints = new ArrayList<>();

  public Objective objective = Objective.NONE;

  /** Gives a resource another capacity in [from, to). */
  public void addShift(int resource, int from, int to, int level) {
    shifts.add(new CapacityPeriod(resource, from, to, level));
  }

  /** Adds a variable and returns its index. */
  public int addVariable(int least, int most) {
    min.add(least);
    max.add(most);
    return min.size() - 1;
  }
}
