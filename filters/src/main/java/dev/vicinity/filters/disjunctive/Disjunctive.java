package dev.vicinity.filters.disjunctive;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.Rule;
import dev.vicinity.filters.internal.OptionalRule;
import dev.vicinity.filters.internal.TaskTable;
import dev.vicinity.filters.internal.Twins;
import dev.vicinity.filters.task.TaskVariable;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * No two present tasks run at the same time. Post one for each machine; they can share their tasks.
 *
 * <p>A task of zero duration may lie anywhere, unless the constraint is {@link #strict}. A task
 * that is added twice counts as two. A {@link dev.vicinity.engine.Condition} gets the tasks by
 * number, in the order they were added.
 *
 * <p>It filters by overload checking, detectable precedences, not-first/not-last and edge finding,
 * in O(k log k) on k tasks. By default a small machine is filtered whole, and a large one by
 * neighbourhood.
 *
 * <p><b>Posting takes the constraint as it is then.</b> A task that is added to this object
 * afterwards has no effect on the engine. In a live engine, pass an {@link #item} to {@link
 * dev.vicinity.engine.Posting#add}.
 */
public final class Disjunctive implements Constraint {
  /** Up to here a whole pass is cheap, prunes the most and needs no graph. */
  private static final int MOST_FILTERED_WHOLE = 128;

  private final TaskTable.Builder tasks = new TaskTable.Builder();
  private boolean strict;

  /** A machine with no tasks yet. */
  public Disjunctive() {}

  /** Adds a task. Earlier postings do not get it. */
  public Disjunctive add(TaskVariable task) {
    tasks.add(task);
    return this;
  }

  /** A task to add to a posted machine. */
  public static Item item(TaskVariable task) {
    return new MachineItems.Task(Objects.requireNonNull(task, "task"));
  }

  /** Keeps a task of zero duration from lying inside another. It may still touch either end. */
  public Disjunctive strict() {
    strict = true;
    return this;
  }

  @Override
  public List<Rule> rules(Engine engine) {
    return rules(engine, Set.of());
  }

  /** The same with some rules left out, to measure what they are worth. */
  List<Rule> rules(Engine engine, Set<OptionalRule> omitted) {
    Machine machine = new Machine(tasks.build(engine), strict);
    Twins twins =
        new Twins(machine.size(), 1, (task, axis) -> machine.tasks.start(task), engine.isLive());
    Rule rule =
        Rule.decomposable(
                machine,
                () ->
                    twins.before(
                        new Sequencing(machine, new Deductions(omitted)),
                        machine::separateTwins,
                        machine::explainTwins))
            .concurrent();
    return List.of(
        rule.globalUpTo(MOST_FILTERED_WHOLE).keeping(new MachineItems(machine.tasks, twins)));
  }
}
