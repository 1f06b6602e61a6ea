package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.internal.Literal;
import dev.vicinity.filters.internal.linear.Linear;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Raises the bound on a sum from unsatisfiable cores, after "Core-guided and core-boosted search
 * for CP" (Gange, Berg, Demirović and Stuckey, 2020). It assumes that each term is at its best. The
 * terms that a refutation blames cannot all be, so a new term stands for their total, which is at
 * least 1 higher. A search under a cap on the whole sum learns such local facts very slowly.
 *
 * <p>The engine has no such cap here, since it would make each search under few assumptions as hard
 * as the whole proof.
 */
final class CoreGuided implements Lane.Walker {
  /** The failures that it may cost to drop a term from a core, or to raise a term's bound. */
  private static final int TRIAL = 100;

  /** After so many failures with no answer, it assumes more terms. */
  private static final int PATIENCE = 1000;

  private static final int MOST_SHRUNK = 64;
  private static final int OVERRUN = Rounds.TURN / 2;

  /** A view of one of the engine's variables, and what each unit of it adds to the cost. */
  private static final class Term {
    final int view;
    long weight;

    /** Whether it is assumed. New terms wait for a solution, so that cores stay disjoint. */
    boolean active;

    /** The value that it was last assumed not to pass. */
    long assumed;

    Term(int view, long weight) {
      this.view = view;
      this.weight = weight;
    }
  }

  private final Lane lane;
  private final Incumbent incumbent;
  private final Space space;
  private final LearningSearch search;
  private final List<Term> terms = new ArrayList<>();

  /** The terms that the running search assumes. */
  private List<Term> assumed = List.of();

  private long constant;

  /** The cost with every term at its least value, when the terms were last assumed. */
  private long bound;

  /** The work at which the trials that follow a core must end. */
  private long deadline;

  private long patience = PATIENCE;
  private boolean running;
  private boolean finished;

  CoreGuided(SolveContext context, Objective sum, Lane lane) {
    this.lane = lane;
    incumbent = lane.incumbent;
    space = Space.explained(context, lane, Long.MAX_VALUE, context.rules().forLearning(false));
    search =
        new LearningSearch(space, context.dominance(), context.stages(), LearningSearch.Coach.NONE);
    constant = sum.constant();
    for (int i = 0; i < sum.variables().size(); i++) {
      int view = 2 * space.id(sum.variables().getInt(i)) + (sum.rewards(i) ? 1 : 0);
      terms.add(new Term(view, Math.abs(sum.weights().getLong(i))));
    }
    activateHeaviest();
  }

  @Override
  public boolean advance(long until) {
    while (!finished && !incumbent.isSettled() && lane.budget.work() < until) {
      if (!running || search.isFull()) {
        if (!settle()) {
          break;
        }
        assumed = terms.stream().filter(term -> term.active && least(term) < most(term)).toList();
        bound = sum();
        assumed.forEach(term -> term.assumed = least(term));
        assume(assumed);
      }
      Verdict verdict = search.run(until, Long.MAX_VALUE);
      running = verdict == Verdict.UNDECIDED;
      if (running && search.failures() > patience) {
        running = !activateHeaviest();
      }
      patience = running ? patience : search.failures() + PATIENCE;
      if (verdict == Verdict.SOLVED) {
        offer();
        activateHeaviest();
      } else if (verdict == Verdict.REFUTED) {
        deadline = Math.max(until, lane.budget.work() + OVERRUN);
        relax(blamed(assumed));
      }
    }
    return !finished;
  }

  /** Propagates the root, and caps each term at what the others leave. False if that is a proof. */
  private boolean settle() {
    boolean consistent = search.settleRoot();
    long slack = incumbent.target() - sum();
    for (int i = 0; i < terms.size() && consistent && slack >= 0; i++) {
      Term term = terms.get(i);
      if (most(term) - least(term) > slack / term.weight) {
        space.learning().impose(atMost(term, least(term) + slack / term.weight));
      }
    }
    if (!consistent || slack < 0 || !search.settleRoot()) {
      conclude();
    } else if (space.provesBounds()) {
      incumbent.raiseBound(Math.min(incumbent.cost(), sum()));
    }
    return !finished;
  }

  /** The cost with every term at its least value. */
  private long sum() {
    lane.budget.spend(1 + terms.size() / 8);
    return constant + terms.stream().mapToLong(term -> term.weight * least(term)).sum();
  }

  private void assume(List<Term> some) {
    space.engine.push();
    some.forEach(term -> space.learning().impose(atMost(term, term.assumed)));
    search.begin();
  }

  /** A short search under some assumptions, from the root. */
  private boolean refutes(List<Term> some) {
    assume(some);
    Verdict verdict = search.run(deadline, search.failures() + TRIAL);
    if (verdict == Verdict.SOLVED) {
      offer();
    }
    return verdict == Verdict.REFUTED;
  }

  private List<Term> blamed(List<Term> some) {
    IntSet variables = new IntOpenHashSet(space.learning().blamed());
    return some.stream().filter(term -> variables.contains(term.view >> 1)).toList();
  }

  /** Shrinks a core, replaces it by its total, and finds how high that must be. */
  private void relax(List<Term> found) {
    List<Term> core = shrink(found);
    if (core.isEmpty()) {
      conclude();
    }
    Term total = core.isEmpty() ? null : merge(core);
    for (long stride = 1; total != null && settle() && least(total) < most(total); ) {
      total.assumed = Math.min(most(total) - 1, least(total) + stride - 1);
      if (lane.budget.work() >= deadline) {
        break;
      } else if (refutes(List.of(total))) {
        search.settleRoot();
        space.learning().impose(Literal.not(atMost(total, total.assumed)));
        stride *= 2;
      } else if (stride > 1) {
        stride = Math.max(1, stride / 4);
      } else {
        break;
      }
    }
  }

  /** Drops each term that a short search can do without. Ends at the root. */
  private List<Term> shrink(List<Term> found) {
    List<Term> core = found;
    for (int i = core.size() - 1;
        i >= 0
            && core.size() > 1
            && core.size() <= MOST_SHRUNK
            && lane.budget.work() < deadline
            && search.settleRoot();
        i--) {
      List<Term> rest = new ArrayList<>(core);
      rest.remove(i);
      if (refutes(rest)) {
        core = blamed(rest);
        i = Math.min(i, core.size());
      }
    }
    search.settleRoot();
    return core;
  }

  /**
   * Moves the weight that a core's terms share to a new term for their rise, if that fits a
   * variable.
   */
  private @Nullable Term merge(List<Term> core) {
    if (core.size() == 1) {
      space.learning().impose(Literal.not(atMost(core.get(0), core.get(0).assumed)));
      return core.get(0);
    }
    long weight = core.stream().mapToLong(term -> term.weight).min().orElseThrow();
    long base = core.stream().mapToLong(term -> term.assumed).sum();
    long room = core.stream().mapToLong(this::most).sum() - base;
    room = Math.min(room, (incumbent.target() - bound) / weight);
    if (room < 1) {
      conclude();
      return null;
    }
    if (room > Problem.LIMIT) {
      core.forEach(term -> term.active = false);
      return null;
    }
    int rise = space.engine.newVariable(1, (int) room);
    long[] signs =
        LongStream.concat(
                core.stream().mapToLong(term -> 1 - 2 * (term.view & 1)), LongStream.of(-1))
            .toArray();
    int[] variables =
        IntStream.concat(core.stream().mapToInt(term -> term.view >> 1), IntStream.of(rise))
            .toArray();
    Linear.atMost(space.engine, signs, variables, base, space.engine.constant(1));
    core.forEach(term -> term.weight -= weight);
    terms.removeIf(term -> term.weight == 0);
    constant += weight * base;
    terms.add(new Term(2 * rise, weight));
    return terms.get(terms.size() - 1);
  }

  /** No better solution is left. */
  private void conclude() {
    finished = true;
    if (space.provesBounds()) {
      incumbent.raiseBound(incumbent.cost());
    }
  }

  private void offer() {
    lane.budget.spend(space.problem.min.length / 2);
    incumbent.offer(space.leastValues());
  }

  /**
   * Adds the waiting terms that weigh at least half as much as the heaviest of them, if any wait.
   */
  private boolean activateHeaviest() {
    long heaviest =
        terms.stream().filter(term -> !term.active).mapToLong(term -> term.weight).max().orElse(0);
    terms.forEach(term -> term.active |= term.weight > heaviest / 2);
    return heaviest > 0;
  }

  private long least(Term term) {
    int variable = term.view >> 1;
    return (term.view & 1) == 0 ? space.domains.min(variable) : -space.domains.max(variable);
  }

  private long most(Term term) {
    int variable = term.view >> 1;
    return (term.view & 1) == 0 ? space.domains.max(variable) : -space.domains.min(variable);
  }

  private static long atMost(Term term, long value) {
    return Literal.of(term.view ^ 1, (int) -value);
  }
}
