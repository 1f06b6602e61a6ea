package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Exclusion;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.model.arithmetic.Disjunction;
import dev.vicinity.solver.internal.model.arithmetic.Relation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows of a {@link Demands} or a {@link Sequence}. Each solve turns them into tasks and a
 * resource like any other, so that one start on several resources is one task.
 */
final class TaskGroup {
  /** In place of a capacity: the tasks run one at a time. */
  static final int ONE_AT_A_TIME = -1;

  private record Row(IntVar start, int duration, int demand, int presence) {}

  /** What makes two rows the same task: the start variable, and the terms of the other two. */
  private record Identity(int start, int duration, int presence) {}

  private final Model model;
  private final int capacity;
  private final boolean strict;
  private final List<Row> rows = new ArrayList<>();

  /** Joins a model. The capacity is a variable, or {@link #ONE_AT_A_TIME}. */
  TaskGroup(Model model, int capacity, boolean strict) {
    this.model = model;
    this.capacity = capacity;
    this.strict = strict;
    model.groups.add(this);
  }

  void add(IntVar start, IntVar duration, IntVar demand, IntVar presence) {
    int present =
        model.booleanIndex(capacity == ONE_AT_A_TIME ? "disjunctive" : "cumulative", presence);
    model.indexOf(start);
    rows.add(new Row(start, model.indexOf(duration), model.indexOf(demand), present));
  }

  /** A model's columns with the tasks and resources of its groups added. The model's own stay. */
  static Columns expand(Model model) {
    if (model.groups.isEmpty()) {
      return model.columns;
    }
    Columns columns = model.columns.copy();
    Object2IntMap<Identity> tasks = new Object2IntOpenHashMap<>();
    for (int task = 0; task < columns.start.size(); task++) {
      tasks.put(
          new Identity(
              columns.start.getInt(task),
              columns.duration.getInt(task),
              columns.presence.getInt(task)),
          task);
    }
    int cumulatives = 0;
    for (TaskGroup group : model.groups) {
      IntList members = new IntArrayList(group.rows.size());
      for (Row row : group.rows) {
        Identity identity =
            new Identity(row.start.index, term(columns, row.duration), term(columns, row.presence));
        members.add(
            tasks.computeIfAbsent(
                identity, unused -> addTask(columns, row.start.name(), identity)));
      }
      if (group.capacity == ONE_AT_A_TIME) {
        columns.exclusions.add(new Exclusion(members, group.strict));
      } else {
        int resource =
            columns.addResource("cumulative " + ++cumulatives, term(columns, group.capacity));
        for (int k = 0; k < members.size(); k++) {
          columns.addUse(members.getInt(k), resource, term(columns, group.rows.get(k).demand));
        }
      }
    }
    return columns;
  }

  private static int addTask(Columns columns, String name, Identity task) {
    columns.unlisted++;
    return columns.addTask(name, task.start, task.duration, Problem.NO_DEADLINE, task.presence);
  }

  /** The term for a size. One that can only be negative leaves the model with no solution. */
  private static int term(Columns columns, int variable) {
    int max = columns.max.getInt(variable);
    if (max < 0) {
      columns.constraints.add(() -> new Disjunction(new int[0], new int[0], Relation.Truth.ALWAYS));
      return 0;
    }
    return columns.min.getInt(variable) == max ? max : Term.of(variable);
  }
}
