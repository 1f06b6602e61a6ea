package dev.vicinity.filters.cumulative;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.Posting;
import dev.vicinity.engine.Rule;
import dev.vicinity.filters.cumulative.internal.CumulativeRules;
import dev.vicinity.filters.cumulative.internal.Demands;
import dev.vicinity.filters.internal.Items;
import dev.vicinity.filters.internal.TaskTable;
import dev.vicinity.filters.task.TaskVariable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * At every time, the heights of the present tasks that are running total no more than a capacity.
 * Post one for each resource; they can share their tasks.
 *
 * <p>The capacity and the heights are variables, and are made at least 0. A task of zero duration
 * uses nothing, however tall it is. A {@link dev.vicinity.engine.Condition} gets the tasks by
 * number, in the order they were added.
 *
 * <p>Cost does not grow with durations, with one exception. If a time lag or a shared variable
 * holds a short task inside a long one that it cannot overlap, the two push each other by the short
 * length in each wave. The engine's stop signal ends that.
 *
 * <p><b>Posting takes the constraint as it is then.</b> A task that is added afterwards has no
 * effect on the engine, and nor has any other change, until the constraint is posted again. In a
 * live engine, add an {@link #item} to the posting instead.
 */
public final class Cumulative implements Constraint {
  /** Up to here edge finding on all the tasks prunes the most, and needs no graph. */
  private static final int MOST_FILTERED_WHOLE = 128;

  private final int capacity;
  private final TaskTable.Builder tasks = new TaskTable.Builder();
  private final IntArrayList heights = new IntArrayList();
  private boolean stateless;
  private boolean energy;
  private boolean edgeFinding;

  /** A resource with no tasks yet, filtered by incremental time-tabling. */
  public Cumulative(int capacity) {
    this.capacity = capacity;
  }

  /** A task and its height, to {@linkplain Posting#add add} to a posting in a live engine. */
  public static Item item(TaskVariable task, int height) {
    return new Demands.Demand(Objects.requireNonNull(task, "task"), height);
  }

  /**
   * Adds a task, and the variable that says how much of the resource it uses. Earlier postings do
   * not get it.
   */
  public Cumulative add(TaskVariable task, int height) {
    tasks.add(task);
    heights.add(height);
    return this;
  }

  /**
   * Builds the profile afresh for each subset, as the paper does. Slower, with the same result but
   * for one case: it sees that an optional task fits nowhere only if one subset holds all the tasks
   * in its way.
   */
  public Cumulative stateless() {
    stateless = true;
    return this;
  }

  /** Adds energy reasoning, whose strength depends on the decomposition. */
  public Cumulative withEnergy() {
    energy = true;
    return this;
  }

  /**
   * Adds time-table edge finding, which weighs the compulsory parts in a window together with the
   * energy of the tasks that start there. It moves starts and rules out optional tasks.
   */
  public Cumulative withEdgeFinding() {
    edgeFinding = true;
    return this;
  }

  @Override
  public List<Rule> rules(Engine engine) {
    Demands demands = new Demands(engine, tasks.build(engine), heights.toIntArray(), capacity);
    engine.removeBelow(capacity, 0);
    Items.confinePosted(engine, demands, demands.size());
    List<Rule> rules = new ArrayList<>(List.of(timeTable(engine, demands).keeping(demands)));
    if (energy) {
      rules.add(CumulativeRules.energy(demands));
    }
    if (edgeFinding) {
      rules.add(CumulativeRules.edgeFinding(demands).globalUpTo(MOST_FILTERED_WHOLE));
    }
    rules.replaceAll(rule -> rule.watchingMax(capacity).concurrent());
    return List.copyOf(rules);
  }

  private Rule timeTable(Engine engine, Demands demands) {
    if (stateless) {
      return CumulativeRules.statelessTimeTabling(demands);
    }
    Rule rule = CumulativeRules.timeTabling(engine, demands);
    return !engine.isLive() && Sparsity.isSparse(demands, engine.domains())
        ? rule.preferring(Decomposition.NEIGHBOURHOOD)
        : rule;
  }
}
