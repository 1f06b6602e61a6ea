package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * What a problem's constraints imply about pairs of open variables. It is how a schedule that was
 * written with variables gets its links back. Whatever is not recognised is just left out.
 */
public final class Implications {
  /** {@code before + lag <= after}, or with {@link #equalities}, {@code before + lag == after}. */
  public record Difference(int before, long lag, int after) {}

  /** At least one of two differences holds. */
  public record Alternative(Difference one, Difference other) {}

  /** The bounds by which variables count as open or fixed. */
  public final int[] min;

  public final int[] max;
  public final List<Difference> differences = new ArrayList<>();
  public final List<Difference> equalities = new ArrayList<>();

  private final Int2ObjectMap<Difference> conditional = new Int2ObjectOpenHashMap<>();
  private final LongArrayList clauses = new LongArrayList();

  /** Asks each constraint, in linear time. */
  public Implications(Problem problem, int[] min, int[] max) {
    this.min = min;
    this.max = max;
    problem.constraints.forEach(constraint -> constraint.imply(this));
  }

  /** Whether a variable has more than one value. */
  public boolean isOpen(int variable) {
    return min[variable] < max[variable];
  }

  /** Notes a difference that holds if an open Boolean is 1. */
  public void addIf(int condition, Difference difference) {
    conditional.put(condition, difference);
  }

  /** Notes that at least one of two open Booleans is 1. */
  public void addClause(int one, int other) {
    clauses.add(Pair.of(one, other));
  }

  /** The clauses of two differences. */
  public List<Alternative> alternatives() {
    List<Alternative> alternatives = new ArrayList<>();
    for (int k = 0; k < clauses.size(); k++) {
      Difference one = conditional.get(Pair.first(clauses.getLong(k)));
      Difference other = conditional.get(Pair.second(clauses.getLong(k)));
      if (one != null && other != null) {
        alternatives.add(new Alternative(one, other));
      }
    }
    return alternatives;
  }
}
