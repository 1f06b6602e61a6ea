package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Adds an implied constraint for each pool of machines that alternatives connect: the durations of
 * its tasks total at most its machines times the span of those tasks. A single machine sees none of
 * a task's work until the task is given to it.
 */
final class MachinePools {
  /** An option of a task, and a row of a machine. */
  record Row(Value start, Value duration, Value presence) {}

  /** A task whose duration is that of its one present option, or 0 if it has none. */
  record Task(Value start, Value duration, List<Row> options) {}

  private record Pool(BitSet machines, List<Task> tasks) {}

  private final List<Task> tasks = new ArrayList<>();
  private final Map<Row, Integer> machineOf = new HashMap<>();
  private int machines;

  void addTask(Task task) {
    tasks.add(task);
  }

  void addMachine(List<Row> rows) {
    if (!tasks.isEmpty()) {
      rows.forEach(row -> machineOf.putIfAbsent(row, machines));
      machines++;
    }
  }

  /** Posts the constraints, once all tasks and then all machines are added. */
  void post(Variables declared) {
    List<Pool> pools = new ArrayList<>();
    for (Task task : tasks) {
      BitSet own = claimMachines(task);
      if (!own.isEmpty()) {
        join(pools, own).tasks.add(task);
      }
    }
    pools.stream()
        .filter(pool -> pool.tasks.size() > pool.machines.cardinality())
        .forEach(pool -> post(pool, declared));
    declared.ends.postLimits(declared.model);
  }

  /** The machines of a task's options, or none if one has no row. A row serves one task only. */
  private BitSet claimMachines(Task task) {
    BitSet own = new BitSet();
    for (Row option : task.options) {
      if (!option.presence.equals(new Value.Literal(0))) {
        Integer machine = machineOf.remove(option);
        if (machine == null) {
          return new BitSet();
        }
        own.set(machine);
      }
    }
    return own;
  }

  /** Merges the pools that have any of some machines, and gives the result. */
  private static Pool join(List<Pool> pools, BitSet machines) {
    List<Pool> met = pools.stream().filter(pool -> pool.machines.intersects(machines)).toList();
    if (met.isEmpty()) {
      pools.add(new Pool(machines, new ArrayList<>()));
      return pools.get(pools.size() - 1);
    }
    Pool first = met.get(0);
    for (Pool other : met.subList(1, met.size())) {
      pools.remove(other);
      first.machines.or(other.machines);
      first.tasks.addAll(other.tasks);
    }
    first.machines.or(machines);
    return first;
  }

  private static void post(Pool pool, Variables declared) {
    List<Value> starts = pool.tasks.stream().map(Task::start).toList();
    List<Value> durations = pool.tasks.stream().map(Task::duration).toList();
    long offset = declared.commonOffset(starts);
    if (declared.isRefuted() || !declared.fit(starts, offset) || !declared.fit(durations, 0)) {
      return;
    }
    List<IntVar> firsts = shifted(starts, offset, declared);
    List<IntVar> lengths = shifted(durations, 0, declared);
    List<IntVar> lasts = new ArrayList<>();
    for (int i = 0; i < firsts.size(); i++) {
      if ((long) firsts.get(i).min() + lengths.get(i).min() < -Model.MAX_VALUE
          || (long) firsts.get(i).max() + lengths.get(i).max() > Model.MAX_VALUE) {
        return;
      }
      lasts.add(declared.ends.of(firsts.get(i), lengths.get(i), declared.model));
    }
    IntVar begin = spanning("the first start on some machines", firsts, declared.model);
    IntVar finish = spanning("the last end on some machines", lasts, declared.model);
    declared.model.define(begin).minimum(firsts);
    declared.model.define(finish).maximum(lasts);
    int width = pool.machines.cardinality();
    Sum excess = new Sum().add(width, begin).add(-width, finish);
    pool.tasks.forEach(task -> declared.addTo(excess, 1, task.duration));
    excess.post(declared.model.require(), Comparison.AT_MOST);
  }

  private static List<IntVar> shifted(List<Value> terms, long offset, Variables declared) {
    return terms.stream()
        .map(
            term ->
                term instanceof Value.Literal literal
                    ? declared.model.constant((int) (literal.value() - offset))
                    : declared.shifted(term, offset))
        .toList();
  }

  private static IntVar spanning(String name, List<IntVar> variables, Model model) {
    return model.intVar(
        name,
        variables.stream().mapToInt(IntVar::min).min().orElseThrow(),
        variables.stream().mapToInt(IntVar::max).max().orElseThrow());
  }
}
