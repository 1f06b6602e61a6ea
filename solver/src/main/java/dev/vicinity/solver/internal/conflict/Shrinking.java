package dev.vicinity.solver.internal.conflict;

import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.search.Verdict;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Drops tasks from a conflict for as long as the rest still have no schedule. A large conflict
 * loses halves, then quarters and so on, which takes O(k log n) trials to find k tasks among n. A
 * small one is cut to the tasks that a {@link Core}'s proof uses, and then loses single tasks. Each
 * later proof drops at once all the tasks that it does not use.
 */
public final class Shrinking {
  /** The work allowed after a solve, a few seconds' worth, beside that for a large or hard one. */
  public static final long AFTER_SOLVING = 1 << 24;

  /** The work allowed after propagation alone, whose callers are in more of a hurry. */
  public static final long AFTER_PROPAGATING = 1 << 20;

  private static final int TIMES_THE_PROOF = 8;
  private static final int FIRST_TRIAL = 1 << 16;
  private static final int BRIEF_TRIAL = 1 << 12;
  private static final int TRIAL_PER_WEIGHT = 64;
  private static final int MOST_RESOURCES_TRIED = 32;

  private final Budget budget;
  private final long lastWork;

  /** Tasks of the whole problem without which the conflict has a schedule. That stays true. */
  private final BitSet needed = new BitSet();

  private final BitSet members = new BitSet();

  private Part conflict;
  private Optional<Refutation.Wording> wording = Optional.empty();
  private @Nullable Core core;

  /** The work that one question may take in this round. */
  private long patience = FIRST_TRIAL;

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
      shrinking.reword();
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
    become(
        named ? refuted.keeping(proof.tasks(), resource -> true) : refuted,
        named || refuted.size() == 0 ? Optional.of(proof.wording()) : Optional.empty());
    if (named && isBareCycle(conflict.problem())) {
      needed.or(members);
    }
  }

  private void become(Part smaller, Optional<Refutation.Wording> words) {
    conflict = smaller;
    wording = words;
    members.clear();
    conflict.source().forEach(members::set);
  }

  private void dropTasks() {
    for (int chunk = conflict.size() / 2; chunk > 1 && !isMinimal() && !Core.suits(conflict); ) {
      dropChunks(chunk);
      chunk = Math.min(chunk, conflict.size()) / 2;
    }
    if (wording.isEmpty() && mayGoOn() && Core.suits(conflict)) {
      isSolvedByCore(IntSet.of(), left() / 2);
    }
    dropChunks(1);
    while (!isMinimal() && mayGoOn() && patience < lastWork) {
      patience *= 8;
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
          && isSolvedWithout(leaving)
          && leaving.size() == 1) {
        leaving.forEach(needed::set);
      }
    }
  }

  /** A trial comes first, since it sees at once what takes a search long, such as too much work. */
  private boolean isSolvedWithout(IntSet leaving) {
    if (core == null && !Core.suits(conflict)) {
      return isSolved(() -> conflict.without(leaving), patience);
    }
    int size = conflict.size();
    return (patience == FIRST_TRIAL && isSolved(() -> conflict.without(leaving), BRIEF_TRIAL))
        || (conflict.size() == size && isSolvedByCore(leaving, patience));
  }

  /** If the rest have no schedule, the tasks that the proof used become the conflict. */
  private boolean isSolvedByCore(IntSet leaving, long work) {
    if (core == null) {
      core = new Core(conflict, budget);
    }
    Verdict verdict =
        core.solve(task -> members.get(task) && !leaving.contains(task), Math.min(work, left()));
    if (verdict == Verdict.REFUTED) {
      IntSet acquitted = core.acquitted();
      if (acquitted.intStream().anyMatch(members::get)) {
        become(conflict.without(acquitted), Optional.empty());
      }
    }
    return verdict == Verdict.SOLVED;
  }

  /** What a search refuted may have a plainer cause, now that it stands alone. */
  private void reword() {
    if (core != null && wording.isEmpty() && mayGoOn()) {
      isSolved(() -> conflict, BRIEF_TRIAL);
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
        isSolved(() -> conflict.keeping(all, other -> other != resource), patience);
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
      if (attempt(uncut, patience).refutation().isPresent()) {
        wording = Optional.of(Clash.of(uncut));
      }
    }
  }

  /** Tries a part, which becomes the conflict if it has no schedule. */
  private boolean isSolved(Supplier<Part> smaller, long work) {
    budget.spend(conflict.weight());
    Part part = smaller.get();
    Trial trial = attempt(part, work);
    trial.refutation().ifPresent(proof -> adopt(part, proof));
    return trial.solved();
  }

  private Trial attempt(Part part, long work) {
    return Trial.of(part, Math.min(left(), work + TRIAL_PER_WEIGHT * part.weight()), budget);
  }

  private long left() {
    return Math.max(1, lastWork - budget.work());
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
