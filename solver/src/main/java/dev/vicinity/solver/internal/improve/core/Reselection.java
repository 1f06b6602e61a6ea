package dev.vicinity.solver.internal.improve.core;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Lanes;
import dev.vicinity.solver.internal.portfolio.Rounds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Local search on the sizes of a schedule. A step changes a few, lets the engine adjust the others,
 * and schedules the tasks again in their old order. It is kept if it costs no more.
 */
public final class Reselection implements Improver {
  private static final int LANES = 2;
  private static final int FEE_PER_TASK = 32;

  private final SolveContext context;
  private final Lanes lanes;

  private Reselection(SolveContext context) {
    this.context = context;
    lanes = context.lanes(LANES, (lane, number, seed) -> new Walk(lane, seed));
  }

  /** The improver, if some size is left to search. */
  public static Optional<Improver> of(SolveContext context) {
    BitSet sizes = context.problem().sizeVariables();
    boolean suits =
        context.problem().tasks() > 0
            && context.dominance().contested.intStream().anyMatch(sizes::get);
    return suits ? Optional.of(new Reselection(context)) : Optional.empty();
  }

  @Override
  public int weight() {
    return lanes.isFirstFinished() ? 0 : context.incumbent().hasSolution() ? 2 * FULL : FULL / 4;
  }

  @Override
  public long entryFee() {
    return (long) FEE_PER_TASK * context.problem().tasks();
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    return lanes.share(work);
  }

  private final class Walk implements Lane.Walker {
    private final Problem problem = context.problem();
    private final Lane lane;
    private final SplittableRandom random;
    private final Cores cores;
    private int[] current = context.dominance().min;
    private long cost = Long.MAX_VALUE;

    /** How many sizes the next leap takes to their cheapest values. It halves with each failure. */
    private int leap = Integer.MAX_VALUE;

    Walk(Lane lane, long seed) {
      this.lane = lane;
      random = new SplittableRandom(seed);
      cores = new Cores(problem, context.dominance(), context.engine(), lane.budget, seed);
    }

    @Override
    public boolean advance(long until) {
      if (lane.incumbent.hasSolution() && lane.incumbent.cost() < cost) {
        current = lane.incumbent.solution().orElseThrow();
        cost = lane.incumbent.cost();
      }
      boolean open = cores.isConsistent() && cores.choices() > 0;
      while (open && lane.budget.work() < until && !lane.incumbent.isSettled()) {
        lane.budget.spend(64 + 2L * problem.min.length + problem.constraints.size());
        long before = cost;
        if (leap > 0 && cost < Long.MAX_VALUE) {
          leap().ifPresent(this::judge);
          leap = cost < before ? leap : leap / 2;
        } else {
          step().ifPresent(this::judge);
        }
      }
      return open;
    }

    /** Takes sizes that the cost rewards, such as presences, to their greatest: the best first. */
    private Optional<int[]> leap() {
      Objective objective = problem.objective;
      IntLinkedOpenHashSet rest = new IntLinkedOpenHashSet(cores.sizes);
      IntArrayList order =
          IntArrayList.toList(
              IntStream.range(0, objective.weights().size())
                  .filter(objective::rewards)
                  .boxed()
                  .sorted(Comparator.comparingLong(i -> objective.weights().getLong(i)))
                  .mapToInt(i -> objective.variables().getInt(i))
                  .filter(size -> rest.contains(size) && current[size] < problem.max[size])
                  .limit(leap));
      leap = order.size();
      int[] wishes = current.clone();
      for (int size : order) {
        wishes[size] = problem.max[size];
        rest.remove(size);
      }
      order.addAll(rest);
      return leap == 0 ? Optional.empty() : reschedule(wishes, order);
    }

    private Optional<int[]> step() {
      int[] wishes = current.clone();
      IntArrayList order = new IntArrayList(cores.sizes);
      int changes =
          cost == Long.MAX_VALUE ? order.size() : Math.min(order.size(), 1 + random.nextInt(3));
      for (int k = 0; k < order.size(); k++) {
        int size = order.set(k + random.nextInt(order.size() - k), order.getInt(k));
        order.set(k, size);
        for (int draws = 0; k < changes && draws < 4 && wishes[size] == current[size]; draws++) {
          wishes[size] = cores.draw(size, random);
        }
      }
      return reschedule(wishes, order);
    }

    private Optional<int[]> reschedule(int[] wishes, IntList order) {
      return cores
          .near(wishes, order)
          .flatMap(core -> cores.reschedule(core, takingOver(core), true));
    }

    /** The present values, in which each task that appears takes the start of one that leaves. */
    private int[] takingOver(Core core) {
      int[] values = current.clone();
      IntArrayList appearing = new IntArrayList();
      IntArrayList vacated = new IntArrayList();
      for (int task = 0; task < problem.tasks(); task++) {
        int presence = problem.presence[task];
        int chosen = Term.isVariable(presence) ? Term.value(presence, core.sizes()) : Hint.UNKNOWN;
        if (chosen != Hint.UNKNOWN && chosen != Term.value(presence, current)) {
          (chosen == 1 ? appearing : vacated).add(problem.start[task]);
        }
      }
      for (int k = 0; k < Math.min(appearing.size(), vacated.size()); k++) {
        values[appearing.getInt(k)] = current[vacated.getInt(k)];
      }
      return values;
    }

    private void judge(int[] values) {
      long reached = Checker.check(problem, values);
      if (reached <= cost) {
        current = values;
        cost = reached;
      }
      if (reached < lane.incumbent.cost()) {
        lane.incumbent.offer(values);
      }
    }
  }
}
