package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Components;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Rounds;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Searches the unrelated {@link Components} of a problem apart, in the same rounds, and joins their
 * answers. A failure in one part then never undoes another, and each gets the methods that suit it.
 */
final class PartsSearch implements Improver {
  private final Solving whole;
  private final List<Components.Part> parts;
  private final List<AutoSearch> searches = new ArrayList<>();

  /** The cost of the variables that are in no part. */
  private final long constant;

  private List<AutoSearch> playing = List.of();

  /** Tries for a first answer to each part. */
  PartsSearch(
      Solving whole,
      List<Components.Part> parts,
      Function<SolveContext, Optional<Refutation>> inquiry) {
    this.whole = whole;
    this.parts = parts;
    long leastOfParts = 0;
    for (Components.Part part : parts) {
      whole.budget.spend(whole.problem.min.length / 16);
      Solving own = whole.derive(part.problem(), whole.settings.stages());
      leastOfParts += own.incumbent.bound();
      whole
          .incumbent
          .solution()
          .ifPresent(known -> own.incumbent.offer(copy(part, known, part.problem().min.clone())));
      searches.add(new AutoSearch(own, inquiry));
    }
    constant =
        whole.problem.objective.least(whole.problem, whole.problem.min, whole.problem.max)
            - leastOfParts;
    join();
  }

  @Override
  public int weight() {
    return !hasSearchedAll() && !due().isEmpty() ? FULL : 0;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    List<AutoSearch> due = due();
    List<Rounds.Turn> turns = new ArrayList<>();
    playing = new ArrayList<>();
    for (AutoSearch search : due) {
      if (turns.addAll(search.plan(1 + work / due.size()))) {
        playing.add(search);
      }
    }
    return turns;
  }

  @Override
  public void merge() {
    playing.forEach(AutoSearch::merge);
    join();
  }

  @Override
  public boolean hasSearchedAll() {
    return whole.incumbent.isSettled()
        || searches.stream().anyMatch(PartsSearch::isRefuted)
        || searches.stream().allMatch(AutoSearch::hasSearchedAll);
  }

  /** There is no answer until every part has one, so those that lack it go first. */
  private List<AutoSearch> due() {
    boolean solved = isSolved();
    return searches.stream()
        .filter(
            search -> search.weight() > 0 && (solved || !search.solving.incumbent.hasSolution()))
        .toList();
  }

  private boolean isSolved() {
    return searches.stream().allMatch(search -> search.solving.incumbent.hasSolution());
  }

  private static boolean isRefuted(AutoSearch search) {
    return search.hasSearchedAll() && !search.solving.incumbent.hasSolution();
  }

  private void join() {
    long cost = constant;
    long bound = constant;
    for (int k = 0; k < parts.size(); k++) {
      Solving part = searches.get(k).solving;
      cost += part.incumbent.cost();
      bound += part.incumbent.bound();
      IntList source = parts.get(k).tasks();
      whole.run.keep(part.run.refutation().map(proof -> proof.renumbered(source)));
    }
    if (isSolved() && cost < whole.incumbent.cost()) {
      int[] values = whole.dominance().min.clone();
      for (int k = 0; k < parts.size(); k++) {
        copy(parts.get(k), searches.get(k).solving.incumbent.solution().orElseThrow(), values);
      }
      whole.incumbent.offer(values);
    }
    whole.incumbent.raiseBound(bound);
  }

  private static int[] copy(Components.Part part, int[] from, int[] to) {
    part.variables().forEach(variable -> to[variable] = from[variable]);
    return to;
  }
}
