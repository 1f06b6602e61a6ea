package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.IntVar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The options of each {@code alternative}. MiniZinc gives an absent option the start 0, so no
 * resource could narrow it before it is chosen. A resource holds the task's own start instead,
 * which is the same whenever the option is present.
 */
final class Options {
  private record Option(Value start, Value presence) {}

  final MachinePools pools = new MachinePools();
  private final Map<Option, Value> taskStarts = new HashMap<>();

  /** Posts a call, or gives false if it is not an alternative. */
  boolean post(Arguments call) {
    if (!call.name().equals("vicinity_alternative")) {
      return false;
    }
    Value taskStart = call.term(0);
    List<Value> starts = call.list(1);
    List<Value> presences = call.list(2, starts.size());
    List<IntVar> conditions = call.bools(2);
    for (int i = 0; i < starts.size(); i++) {
      call.declared
          .sum(taskStart)
          .minus(call.declared.sum(starts.get(i)))
          .post(call.model.onlyIf(conditions.get(i)), Comparison.EQUAL);
      taskStarts.putIfAbsent(new Option(starts.get(i), presences.get(i)), taskStart);
    }
    pools.addTask(new MachinePools.Task(taskStart, call.term(3), rows(call, 1, 4, 2)));
    return true;
  }

  /** The same as {@link #starts} for a machine, which it notes. */
  List<Value> machineStarts(Arguments call) {
    pools.addMachine(rows(call, 0, 1, 2));
    return starts(call, 2);
  }

  private static List<MachinePools.Row> rows(
      Arguments call, int startsAt, int durationsAt, int presencesAt) {
    List<Value> starts = call.list(startsAt);
    List<Value> durations = call.list(durationsAt, starts.size());
    List<Value> presences = call.list(presencesAt, starts.size());
    return IntStream.range(0, starts.size())
        .mapToObj(i -> new MachinePools.Row(starts.get(i), durations.get(i), presences.get(i)))
        .toList();
  }

  /** The starts of an optional resource, whose presences are at a position of its arguments. */
  List<Value> starts(Arguments call, int position) {
    List<Value> own = call.list(0);
    List<Value> presences = call.list(position, own.size());
    List<Value> shared = new ArrayList<>(own);
    for (int i = 0; i < own.size(); i++) {
      shared.set(i, taskStarts.getOrDefault(new Option(own.get(i), presences.get(i)), own.get(i)));
    }
    return call.declared.fit(shared, call.declared.commonOffset(shared)) ? shared : own;
  }
}
