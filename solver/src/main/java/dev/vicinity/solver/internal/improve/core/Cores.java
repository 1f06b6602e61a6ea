package dev.vicinity.solver.internal.improve.core;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Implications;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Subproblem;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Diagnosis;
import dev.vicinity.solver.internal.schedule.Gate;
import dev.vicinity.solver.internal.schedule.ListScheduling;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import dev.vicinity.solver.internal.search.Admission;
import dev.vicinity.solver.internal.search.Completion;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The way from a problem to its {@link Core}s and back. An engine chooses the sizes, and completes
 * each schedule of the core to a solution or rejects it. That engine holds the side constraints and
 * only the tasks that they touch, so its work does not grow with the rest of the schedule.
 */
public final class Cores {
  /** How often the engine and the list scheduler may each delay tasks for the other. */
  private static final int MOST_REPAIRS = 16;

  private static final int FIRST_REPAIRS = 3;

  /** The open durations, heights, presences and capacities, the most harmful first. */
  final IntList sizes;

  private final Problem problem;
  private final Dominance dominance;
  private final EngineOptions engine;
  private final Budget budget;
  private final Completion completion;
  private final Completion.Bounds root;
  private final BitSet capacities;
  private final BitSet loads;

  /** The resource whose peak is the cost, perhaps by way of its capacity, or -1. */
  private final int levelled;

  private @Nullable Admission admission;

  /** Posts the side constraints and propagates them. The engine must have one thread. */
  public Cores(
      Problem problem, Dominance dominance, EngineOptions engine, Budget budget, long seed) {
    this.problem = problem;
    this.dominance = dominance;
    this.engine = engine;
    this.budget = budget;
    budget.spend(problem.min.length / 4);
    capacities = Term.variablesOf(problem.capacity);
    loads = problem.loadVariables();
    levelled = levelled();
    BitSet contested = new BitSet();
    dominance.contested.forEach(contested::set);
    Problem side =
        new Problem(
            Subproblem.of(problem, touched(contested, dominance.tiedStarts), problem.constraints));
    completion = new Completion(side, dominance, problem.objective, engine, budget);
    root = completion.bounds();
    contested.and(problem.sizeVariables());
    if (levelled >= 0 && !problem.objective.isOnSchedule()) {
      contested.clear(problem.objective.variables().getInt(0));
    }
    sizes = byHarm(contested.stream().filter(v -> root.min()[v] < root.max()[v]).toArray(), seed);
  }

  /** Whether a problem has tasks, or pairs of variables that behave as tasks do. */
  public static boolean existIn(Problem problem) {
    return problem.tasks() > 0
        || !new Implications(problem, problem.min, problem.max).alternatives().isEmpty();
  }

  /** Whether propagation lets the side constraints hold. If not, the problem has no solution. */
  public boolean isConsistent() {
    return completion.isConsistent();
  }

  /** The number of open sizes. */
  public int choices() {
    return sizes.size();
  }

  /** The core with the lightest tasks and the greatest capacities that the engine can find. */
  public Optional<Core> lightest() {
    return choose(sizes, this::lightest);
  }

  /** The core with sizes as near as can be to some values, of which any may be unknown. */
  public Optional<Core> near(int[] values) {
    return near(values, sizes);
  }

  /** The same, with the sizes in an order of precedence. */
  Optional<Core> near(int[] values, IntList order) {
    return choose(order, size -> values[size] == Hint.UNKNOWN ? lightest(size) : values[size]);
  }

  /** A value from a size's range. */
  int draw(int size, SplittableRandom random) {
    return (int) random.nextLong(root.min()[size], root.max()[size] + 1L);
  }

  /**
   * Whether a core relaxes the problem under every choice of sizes, so that its proofs hold. The
   * choice must then have reached it by the sizes alone, and by no constraint on a time or a level.
   */
  public boolean isRelaxation(Core core) {
    BitSet starts = problem.startVariables();
    return sizes.isEmpty()
        || (problem.tiedStarts.isEmpty()
            && Arrays.stream(core.variables()).allMatch(starts::get)
            && (levelled < 0
                || core.problem().capacity[levelled]
                    >= Term.value(problem.capacity[levelled], root.max()))
            && sizes
                .intStream()
                .allMatch(
                    size ->
                        capacities.get(size) != loads.get(size)
                            && core.sizes()[size] == lightest(size)));
  }

  /** A solution with the sizes of a core, and its tasks in the order of some values. */
  public Optional<int[]> reschedule(Core core, int[] values, boolean compact) {
    budget.spend(core.problem().tasks());
    Timing timing = new Timing(new Plan(core.problem()), budget);
    if (new Diagnosis(timing).structural().isPresent()) {
      return Optional.empty();
    }
    Timing open = core.problem().hasShifts() ? timing.underCalendars(budget) : timing;
    if (!open.hasRoom() || open.criticalPath() > Problem.LIMIT) {
      return Optional.empty();
    }
    int[] wishes = open.clamp(core.starts(values, Hint.UNKNOWN));
    return (compact
            ? ListScheduling.compact(open, budget, wishes)
            : ListScheduling.near(open, budget, wishes))
        .flatMap(starts -> complete(core, open, starts));
  }

  /**
   * Turns a schedule of a core into a solution. Where the engine has to delay a task, the list
   * scheduler makes room for that, and the engine is asked again. If that does not settle soon, the
   * tasks are placed anew in their order, and the engine is asked at each.
   */
  public Optional<int[]> complete(Core core, Timing timing, int[] schedule) {
    Optional<int[]> values = repair(core, timing, schedule, FIRST_REPAIRS);
    if (values.isPresent()) {
      return values;
    }
    if (admission == null) {
      admission = new Admission(problem, dominance, engine, budget);
    }
    Gate gate = admission.gate(core.sizes(), core.variables());
    Optional<int[]> admitted = ListScheduling.through(gate, timing, budget, schedule);
    return repair(core, timing, admitted.orElse(schedule), MOST_REPAIRS);
  }

  private Optional<int[]> repair(Core core, Timing timing, int[] schedule, int most) {
    BitSet times = new BitSet();
    Arrays.stream(core.variables()).forEach(times::set);
    Optional<int[]> starts = Optional.of(schedule);
    for (int repairs = 0; repairs < most && starts.isPresent(); repairs++) {
      int[] wished = starts.get();
      budget.spend(wished.length / 4);
      Optional<int[]> values =
          completion.complete(core.wishes(wished), times).filter(core::hasSizesOf);
      if (values.isEmpty()) {
        break;
      }
      int[] granted = core.starts(values.get(), wished[wished.length - 1]);
      if (Arrays.equals(granted, wished) || Checker.violation(problem, values.get()).isEmpty()) {
        return values;
      }
      starts = ListScheduling.near(timing, budget, timing.clamp(granted));
    }
    return Optional.empty();
  }

  private Optional<Core> choose(IntList order, IntUnaryOperator preference) {
    Optional<Completion.Bounds> choice =
        sizes.isEmpty() && isConsistent()
            ? Optional.of(root)
            : completion.choose(order, preference);
    return choice.map(this::lift).filter(core -> core.problem().tasks() > 0);
  }

  private Core lift(Completion.Bounds bounds) {
    int[] chosen = new int[problem.min.length];
    Arrays.fill(chosen, Hint.UNKNOWN);
    sizes.forEach(size -> chosen[size] = bounds.min()[size]);
    // With nothing chosen, the declared bounds keep whole the pairs that propagation has ordered.
    Implications implied =
        sizes.isEmpty()
            ? new Implications(problem, problem.min, problem.max)
            : new Implications(problem, bounds.min(), bounds.max());
    return new Lifting(problem, bounds, implied, budget).core(chosen, levelled);
  }

  private int lightest(int size) {
    return loads.get(size) ? root.min()[size] : root.max()[size];
  }

  private int levelled() {
    Objective objective = problem.objective;
    if (objective.kind() != Objective.Kind.MAXIMUM
        || objective.variables().size() != 1
        || loads.get(objective.variables().getInt(0))) {
      return objective.kind() == Objective.Kind.PEAK ? objective.subject() : -1;
    }
    return IntList.of(problem.capacity).indexOf(Term.of(objective.variables().getInt(0)));
  }

  /**
   * The tasks that the side constraints read or size, and those that a core cannot hold exactly.
   */
  private IntList touched(BitSet contested, BitSet tiedStarts) {
    IntPredicate open = term -> Term.isVariable(term) && contested.get(Term.variable(term));
    BitSet touched = new BitSet();
    for (int task = 0; task < problem.tasks(); task++) {
      if (tiedStarts.get(problem.start[task])
          || open.test(problem.duration[task])
          || open.test(problem.presence[task])) {
        touched.set(task);
      }
    }
    boolean points = problem.hasStrictPoints();
    for (int use = 0; use < problem.useTask.length; use++) {
      int resource = problem.useResource[use];
      if (open.test(problem.useHeight[use])
          || open.test(problem.capacity[resource])
          || (points && problem.isStrict(resource))) {
        touched.set(problem.useTask[use]);
      }
    }
    return IntArrayList.toList(touched.stream());
  }

  /** A presence harms by how late and how heavy its tasks are. Ties fall at random, for balance. */
  private IntList byHarm(int[] open, long seed) {
    int origin = problem.origin();
    Int2DoubleOpenHashMap harm = new Int2DoubleOpenHashMap();
    for (int task = 0; task < problem.tasks() && open.length > 0; task++) {
      if (Term.isVariable(problem.presence[task])) {
        harm.addTo(
            Term.variable(problem.presence[task]),
            1.0 + problem.release(task) - origin + problem.least(problem.duration[task]));
      }
    }
    for (int use = 0; use < problem.useTask.length && !harm.isEmpty(); use++) {
      int task = problem.useTask[use];
      if (Term.isVariable(problem.presence[task])) {
        double share =
            problem.least(problem.useHeight[use])
                / Math.max(1.0, problem.most(problem.capacity[problem.useResource[use]]));
        harm.addTo(
            Term.variable(problem.presence[task]), share * problem.least(problem.duration[task]));
      }
    }
    harm.defaultReturnValue(Double.NEGATIVE_INFINITY);
    IntArrays.shuffle(open, new Random(seed));
    IntArrays.stableSort(open, (a, b) -> Double.compare(harm.get(b), harm.get(a)));
    return IntList.of(open);
  }
}
