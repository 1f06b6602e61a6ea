package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Stage;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** The kinds of neighbourhood of a whole model: which of its decision variables are freed. */
final class Freeing {
  private enum Kind {
    SCATTERED,
    /** Neighbours in the model's order: a row of a matrix, or the steps of a job. */
    ADJACENT,
    /** Those with the nearest values: a stretch of time, or a few bins. */
    ALIKE,
    /** Those that a random walk through the constraints meets. */
    CONNECTED
  }

  private static final Kind[] KINDS = Kind.values();

  /** A walk gives up after so many steps for each variable that it was to free. */
  private static final int STEPS_PER_VARIABLE = 16;

  private final Budget budget;
  private final SplittableRandom random;

  /**
   * The variables of all stages, and those of the first alone, from which the others may follow.
   */
  private final List<int[]> pools = new ArrayList<>();

  private final List<IntList> scopes;

  /**
   * For each variable of each scope in turn, the number of that scope, and those entries by
   * variable.
   */
  private final IntArrayList scopeOfEntry = new IntArrayList();

  private final Groups entries;

  Freeing(SolveContext context, Budget budget, SplittableRandom random) {
    this.budget = budget;
    this.random = random;
    Problem problem = context.problem();
    List<Stage> stages = context.stages();
    pools.add(
        decisions(
            stages.isEmpty() ? context.dominance().contested : Stage.variablesOf(stages),
            problem.objective));
    int[] first =
        stages.size() > 1 ? decisions(stages.get(0).variables(), problem.objective) : new int[0];
    if (first.length > 1) {
      pools.add(first);
    }
    scopes = problem.constraints.stream().map(Constraint::scope).toList();
    IntArrayList members = new IntArrayList();
    for (int scope = 0; scope < scopes.size(); scope++) {
      members.addAll(scopes.get(scope));
      while (scopeOfEntry.size() < members.size()) {
        scopeOfEntry.add(scope);
      }
    }
    entries = new Groups(members.toIntArray(), problem.min.length);
  }

  int kinds() {
    return KINDS.length * pools.size();
  }

  /** The most variables that a neighbourhood can free. */
  int most() {
    return pools.get(0).length;
  }

  /** The variables that keep their values in a solution, if about so many are freed. */
  IntList kept(int kind, int size, int[] best) {
    int[] pool = pools.get(kind / KINDS.length);
    int freed = Math.min(size, pool.length);
    budget.spend(pool.length / 2);
    Kind chosen = KINDS[kind % KINDS.length];
    BitSet met = chosen == Kind.CONNECTED && freed > 0 ? walk(pool, freed) : new BitSet();
    long[] order = new long[pool.length];
    for (int i = 0; i < order.length; i++) {
      int key =
          switch (chosen) {
            case SCATTERED -> random.nextInt();
            case ADJACENT -> i;
            case ALIKE -> best[pool[i]];
            case CONNECTED -> met.get(pool[i]) ? -1 : random.nextInt(Integer.MAX_VALUE);
          };
      order[i] = Pair.of(key, pool[i]);
    }
    Arrays.sort(order);
    int from = chosen == Kind.CONNECTED ? 0 : random.nextInt(order.length - freed + 1);
    IntList kept = new IntArrayList();
    for (int i = 0; i < order.length; i++) {
      if (i < from || i >= from + freed) {
        kept.add(Pair.second(order[i]));
      }
    }
    return kept;
  }

  /** Grows a set from one variable, through a random constraint of a random member at a time. */
  private BitSet walk(int[] pool, int wanted) {
    BitSet pooled = new BitSet();
    Arrays.stream(pool).forEach(pooled::set);
    IntArrayList members = IntArrayList.of(pool[random.nextInt(pool.length)]);
    BitSet met = new BitSet();
    met.set(members.getInt(0));
    long steps = 0;
    for (int found = 1; found < wanted && steps < (long) STEPS_PER_VARIABLE * wanted; steps++) {
      int from = members.getInt(random.nextInt(members.size()));
      if (entries.size(from) > 0) {
        int entry = entries.members[entries.first[from] + random.nextInt(entries.size(from))];
        IntList scope = scopes.get(scopeOfEntry.getInt(entry));
        int next = scope.getInt(random.nextInt(scope.size()));
        if (!met.get(next)) {
          met.set(next);
          members.add(next);
          found += pooled.get(next) ? 1 : 0;
        }
      }
    }
    budget.spend(steps / 2);
    return met;
  }

  /** The variables of a maximum follow from the others, and those of a long sum are decisions. */
  private static int[] decisions(IntList variables, Objective objective) {
    IntLinkedOpenHashSet chosen = new IntLinkedOpenHashSet(variables);
    if (objective.kind() != Objective.Kind.SUM || objective.variables().size() == 1) {
      objective.variables().forEach(chosen::remove);
    }
    return chosen.toIntArray();
  }
}
