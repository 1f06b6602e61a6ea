package dev.vicinity.solver.internal.improve.core;

import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Implications;
import dev.vicinity.solver.internal.model.Implications.Difference;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The points in time of a problem whose sizes are fixed, and the least lags between them. The first
 * nodes are the starts of the present tasks. The others stand for variables that only constraints
 * relate to those. Variables that lie a constant apart, such as a start and an end, share a node.
 */
final class TimeGraph {
  static final int NONE = -1;

  /** By node, the variable that it stands for. */
  final IntArrayList variable = new IntArrayList();

  /** For each of the first nodes, its task. */
  final IntArrayList task = new IntArrayList();

  /** By task, its node, or {@link #NONE} if it is absent. */
  final int[] nodeOfTask;

  final IntArrayList from = new IntArrayList();
  final IntArrayList to = new IntArrayList();
  final LongArrayList lag = new LongArrayList();

  private final List<Difference> equalities;

  /** By variable, the ends of its equalities: 2e for the first of equality e, and 2e + 1. */
  private final Groups equalityEnds;

  private final int[] nodeOfVariable;

  /** By variable, how far it lies after its node. */
  private final long[] offset;

  TimeGraph(Problem problem, int[] sizes, Implications implied) {
    equalities = implied.equalities;
    int[] ends = new int[2 * equalities.size()];
    Arrays.setAll(
        ends,
        end -> end % 2 == 0 ? equalities.get(end / 2).before() : equalities.get(end / 2).after());
    equalityEnds = new Groups(ends, sizes.length);
    nodeOfVariable = new int[sizes.length];
    offset = new long[sizes.length];
    nodeOfTask = new int[problem.tasks()];
    Arrays.fill(nodeOfVariable, NONE);
    for (int each = 0; each < nodeOfTask.length; each++) {
      nodeOfTask[each] =
          Term.value(problem.presence[each], sizes) == 1
              ? addTask(each, problem.start[each], implied)
              : NONE;
    }
    for (int link = 0; link < problem.linkFrom.length; link++) {
      int first = problem.linkFrom[link];
      if (nodeOfTask[first] != NONE && nodeOfTask[problem.linkTo[link]] != NONE) {
        long anchor =
            problem.linkFromEnd.get(link) ? Term.value(problem.duration[first], sizes) : 0;
        addArc(nodeOfTask[first], nodeOfTask[problem.linkTo[link]], anchor + problem.linkLag[link]);
      }
    }
    for (Difference difference : implied.differences) {
      Difference arc = betweenNodes(difference);
      if (arc.before() != arc.after()) {
        addArc(arc.before(), arc.after(), arc.lag());
      }
    }
  }

  int size() {
    return variable.size();
  }

  /** The same difference, between the nodes of its variables. */
  Difference betweenNodes(Difference difference) {
    int before = nodeOf(difference.before());
    int after = nodeOf(difference.after());
    return new Difference(
        before, difference.lag() + offset[difference.before()] - offset[difference.after()], after);
  }

  /** A variable's node. A new one stands for the earliest of the variables that share it. */
  int nodeOf(int of) {
    if (nodeOfVariable[of] == NONE) {
      IntList members = claim(of, size());
      int earliest = members.intStream().reduce(of, (a, b) -> offset[b] < offset[a] ? b : a);
      long shift = offset[earliest];
      members.forEach(member -> offset[member] -= shift);
      variable.add(earliest);
    }
    return nodeOfVariable[of];
  }

  /** How far a variable that has a node lies after it. */
  long offsetOf(int of) {
    return offset[of];
  }

  /** The nodes that some reach along the arcs that pass a test, forward or backward. */
  BitSet reach(BitSet sources, boolean forward, IntPredicate arcs) {
    Groups rows = new Groups((forward ? from : to).toIntArray(), size());
    BitSet reached = (BitSet) sources.clone();
    IntArrayList pending = IntArrayList.toList(sources.stream());
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      for (int k = rows.first[node]; k < rows.first[node + 1]; k++) {
        int other = (forward ? to : from).getInt(rows.members[k]);
        if (!reached.get(other) && arcs.test(rows.members[k])) {
          reached.set(other);
          pending.add(other);
        }
      }
    }
    return reached;
  }

  /** A task whose start already has a node is tied to that one, both ways. */
  private int addTask(int added, int start, Implications implied) {
    int node = size();
    task.add(added);
    variable.add(start);
    if (nodeOfVariable[start] != NONE) {
      addArc(nodeOfVariable[start], node, offset[start]);
      addArc(node, nodeOfVariable[start], -offset[start]);
    } else if (implied.isOpen(start)) {
      nodeOfVariable[start] = node;
      if (equalityEnds.size(start) > 0) {
        claim(start, node);
      }
    }
    return node;
  }

  /** Gives a node to a variable and to all that equalities tie to it, and returns them. */
  private IntList claim(int first, int node) {
    IntArrayList members = IntArrayList.of(first);
    nodeOfVariable[first] = node;
    for (int next = 0; next < members.size(); next++) {
      int member = members.getInt(next);
      for (int k = equalityEnds.first[member]; k < equalityEnds.first[member + 1]; k++) {
        Difference equality = equalities.get(equalityEnds.members[k] / 2);
        boolean onward = equalityEnds.members[k] % 2 == 0;
        int other = onward ? equality.after() : equality.before();
        if (nodeOfVariable[other] == NONE) {
          nodeOfVariable[other] = node;
          offset[other] = offset[member] + (onward ? equality.lag() : -equality.lag());
          members.add(other);
        }
      }
    }
    return members;
  }

  private void addArc(int tail, int head, long least) {
    from.add(tail);
    to.add(head);
    lag.add(least);
  }
}
