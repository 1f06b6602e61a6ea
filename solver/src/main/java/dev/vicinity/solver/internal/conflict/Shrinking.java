package dev.vicinity.solver.internal.conflict;

import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Drops tasks from a conflict for as long as the rest still have no schedule: first halves, then
 * quarters, and at last single tasks. A proof that names fewer tasks drops the others at once. It
 * takes O(k log n) trials to find k tasks among n.
 */
public final class Shrinking {
  /** The work allowed after a solve, a few seconds' worth, beside that for a large or hard one. */
  public static final long AFTER_SOLVING = 1 << 24;

  /** The work allowed after propagation alone, whose callers are in more of a hurry. */
  public static final long AFTER_PROPAGATING = 1 << 20;

  private static final int TIMES_THE_PROOF = 8;
  private static final int FIRST_TRIAL = 1 << 16;
  private static final int TRIAL_PER_WEIGHT = 64;
  private static final int MOST_RESOURCES_TRIED = 32;

  private final Budget budget;
  private final long lastWork;

  /** Tasks of the whole problem without which the conflict has a schedule. That stays true. */
  private final BitSet needed = new BitSet();

  private final BitSet members = new BitSet();

  private Part conflict;
  private Optional<Refutation.Wording> wording = Optional.empty();
  private long trialWork = FIRST_TRIAL;

  private Shrinking(Problem problem, Budget budget, long allowance) {
    this.budget = budget;
    lastWork = budget.work() + allowance + TIMES_THE_PROOF * budget.work();
    conflict = Part.whole(problem);
  }

  /** Returns the smallest conflict found within the budget and the allowance. */
  public static Refutation shrink(
      Problem problem, Refutation proof, Budget budget, long allowance) {
    if (problem.listedTasks == 0) {
      return new Refutation(proof.tasks(), proof.wording(), true);
    }
    Shrinking shrinking = new Shrinking(problem, budget, allowance);
    shrinking.adopt(shrinking.conflict, proof);
    try {
      budget.requireTime();
      shrinking.dropTasks();
      shrinking.dropResources();
      shrinking.acquitCalendars();
    } catch (Budget.Exhausted expected) {
      // What is left by then is still a conflict.
    }
    Part left = shrinking.conflict;
    return new Refutation(
        left.source(), shrinking.wording.orElseGet(() -> Clash.of(left)), shrinking.isMinimal());
  }

  private void adopt(Part refuted, Refutation proof) {
    boolean named = !proof.tasks().isEmpty();
    conflict = named ? refuted.keeping(proof.tasks(), resource -> true) : refuted;
    wording = named || refuted.size() == 0 ? Optional.of(proof.wording()) : Optional.empty();
    members.clear();
    conflict.source().forEach(members::set);
    if (named && isBareCycle(conflict.problem())) {
      needed.or(members);
    }
  }

  private void dropTasks() {
    for (int chunk = conflict.size() / 2; chunk > 1 && !isMinimal(); ) {
      dropChunks(chunk);
      chunk = Math.min(chunk, conflict.size()) / 2;
    }
    for (; !isMinimal() && mayGoOn() && trialWork < lastWork; trialWork *= 8) {
      dropChunks(1);
    }
  }

  private void dropChunks(int chunk) {
    IntList tasks = conflict.source();
    for (int from = 0; from < tasks.size() && mayGoOn(); from += chunk) {
      IntList next = tasks.subList(from, Math.min(from + chunk, tasks.size()));
      IntSet leaving = IntOpenHashSet.toSet(next.intStream().filter(members::get));
      if (!leaving.isEmpty()
          && leaving.intStream().noneMatch(needed::get)
          && isSolved(() -> conflict.without(leaving))
          && leaving.size() == 1) {
        leaving.forEach(needed::set);
      }
    }
  }

  /** A proof by search names no resource, so the message needs to know which ones matter. */
  private void dropResources() {
    IntList resources = conflict.resources();
    if (!isMinimal() || resources.size() > MOST_RESOURCES_TRIED) {
      return;
    }
    IntList all = IntArrayList.toList(IntStream.range(0, conflict.size()));
    for (int resource : resources) {
      if (wording.isEmpty() && mayGoOn()) {
        isSolved(() -> conflict.keeping(all, other -> other != resource));
      }
    }
  }

  /**
   * Leaves out of the message the cuts in capacity, if the tasks have no schedule without them
   * either. That trial's own wording is of no use, since its amounts would ignore the cuts.
   */
  private void acquitCalendars() {
    if (isMinimal() && wording.isEmpty() && conflict.hasCuts() && mayGoOn()) {
      budget.spend(conflict.weight());
      Part uncut = conflict.withoutCuts();
      if (attempt(uncut).refutation().isPresent()) {
        wording = Optional.of(Clash.of(uncut));
      }
    }
  }

  /** Tries a part, which becomes the conflict if it has no schedule. */
  private boolean isSolved(Supplier<Part> smaller) {
    budget.spend(conflict.weight());
    Part part = smaller.get();
    Trial trial = attempt(part);
    trial.refutation().ifPresent(proof -> adopt(part, proof));
    return trial.solved();
  }

  private Trial attempt(Part part) {
    long left = Math.max(1, lastWork - budget.work());
    return Trial.of(part, Math.min(left, trialWork + TRIAL_PER_WEIGHT * part.weight()), budget);
  }

  private boolean mayGoOn() {
    return budget.work() < lastWork;
  }

  private boolean isMinimal() {
    return needed.equals(members);
  }

  /**
   * Whether tasks that a proof named are one ring of precedences and nothing else, which saves a
   * trial for each. Without one of them, the others can run one by one and still end in time.
   */
  private static boolean isBareCycle(Problem problem) {
    int horizon = new Timeline(problem, problem.min, problem.max).horizon;
    return problem.linkFrom.length == problem.tasks()
        && Arrays.stream(problem.linkFrom).distinct().count() == problem.tasks()
        && IntStream.range(0, problem.tasks())
            .allMatch(
                link -> problem.linkTo[link] == (problem.linkFrom[link] + 1) % problem.tasks())
        && problem.min.length == problem.tasks()
        && problem.constraints.isEmpty()
        && problem.tiedStarts.isEmpty()
        && problem.shifts.isEmpty()
        && Arrays.stream(problem.deadline).allMatch(deadline -> deadline > horizon);
  }
}
