package dev.vicinity.choco;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.choco.Sample.Item;
import dev.vicinity.choco.Sample.Term;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMiddle;
import org.chocosolver.solver.search.strategy.selectors.variables.AntiFirstFail;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.OptionalTask;
import org.chocosolver.solver.variables.Task;

/** A {@link Sample} as a Choco model, with a search and no constraint yet. */
final class Staged {
  final Model model;
  final Solver solver;
  final IntVar[] variables;

  private final long seed;
  private final Task[] tasks;
  private final IntVar[] heights;
  private final IntVar capacity;

  Staged(Sample sample) {
    this(sample, new Model());
  }

  Staged(Sample sample, Model model) {
    this.model = model;
    solver = model.getSolver();
    seed = sample.seed;
    variables = sample.domains.stream().map(this::variable).toArray(IntVar[]::new);
    tasks = sample.items.stream().map(this::task).toArray(Task[]::new);
    heights = sample.items.stream().map(item -> term(item.height())).toArray(IntVar[]::new);
    capacity = term(sample.capacity);
    search(seed);
  }

  Constraint ours() {
    return Vicinity.cumulative(tasks, heights, capacity, hasEnergy(), false);
  }

  boolean hasEnergy() {
    return seed % 7 == 0;
  }

  Constraint chocos() {
    return model.cumulative(tasks, heights, capacity);
  }

  /** The last variable, which the cumulative does not use. */
  BoolVar spare() {
    return (BoolVar) variables[variables.length - 1];
  }

  void search(long choice) {
    solver.setSearch(
        switch ((int) (choice % 5)) {
          case 0 -> Search.inputOrderLBSearch(variables);
          case 1 -> Search.minDomUBSearch(variables);
          case 2 -> Search.domOverWDegSearch(variables);
          case 3 -> Search.randomSearch(variables, seed);
          default ->
              Search.intVarSearch(
                  new AntiFirstFail(model),
                  new IntDomainMiddle(true),
                  DecisionOperatorFactory.makeIntSplit(),
                  variables);
        });
  }

  List<Integer> values() {
    return Arrays.stream(variables).map(IntVar::getValue).toList();
  }

  Set<List<Integer>> solutions() {
    Set<List<Integer>> found = new HashSet<>();
    while (solver.solve()) {
      assertTrue(found.add(values()), "a solution came twice with seed " + seed);
    }
    return found;
  }

  private IntVar variable(int[] values) {
    int low = values[0];
    int high = values[values.length - 1];
    if (low == 0 && high == 1) {
      return model.boolVar();
    }
    boolean bounded = high - low + 1 == values.length && seed % 2 == 0;
    return bounded ? model.intVar(low, high, true) : model.intVar(values);
  }

  private Task task(Item item) {
    IntVar start = term(item.start());
    IntVar duration = term(item.duration());
    int length = item.duration().offset();
    boolean tied = item.duration().scale() == 0 && item.end().equals(item.start().plus(length));
    IntVar end = tied ? model.offset(start, length) : term(item.end());
    // Choco's Task takes a falling view as its end only if its start is a view too.
    if (item.end().scale() < 0 && !tied) {
      IntVar copy = model.intVar(end.getLB(), end.getUB());
      model.arithm(copy, "=", end).post();
      end = copy;
    }
    Term presence = item.presence();
    if (presence.scale() == 0) {
      return presence.offset() == 1
          ? new Task(start, duration, end)
          : new OptionalTask(start, duration, end, model.boolVar(false));
    }
    BoolVar flag = (BoolVar) variables[presence.variable()];
    return new OptionalTask(start, duration, end, presence.scale() == 1 ? flag : flag.not());
  }

  private IntVar term(Term term) {
    return term.scale() == 0
        ? model.intVar(term.offset())
        : model.intView(term.scale(), variables[term.variable()], term.offset());
  }
}
