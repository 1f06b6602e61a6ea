package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.globals.Buckets;
import dev.vicinity.solver.internal.model.globals.Divisible;
import dev.vicinity.solver.internal.model.globals.Ledger;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A solution of a model of variables, with indexes that follow each change at its own cost. */
final class IndexedSolution {
  final VariableRoles roles;
  final int[] values;

  /** The variables of the maximum, by what they count for. */
  final Buckets levels;

  /** The labels, by value. */
  final Buckets holders;

  /** The variables of the maximum that can change. */
  final int[] movable;

  private final Ledger[] ledgers;

  /** Hears of a constraint's ledger and of a variable's position in it. */
  interface Mention {
    void visit(Ledger ledger, int position);
  }

  IndexedSolution(VariableRoles roles, int[] solution) {
    this.roles = roles;
    values = solution.clone();
    levels = new Buckets(values.length);
    holders = new Buckets(values.length);
    IntStream.range(0, values.length).forEach(this::file);
    movable = roles.counted.stream().filter(variable -> !roles.pinned.get(variable)).toArray();
    ledgers = roles.problem.constraints.stream().map(this::ledger).toArray(Ledger[]::new);
  }

  int cost() {
    return levels.lastKey();
  }

  /** The value at which a variable of the maximum reaches it. */
  long top(int variable) {
    return (long) cost() - roles.offset[variable];
  }

  /** How much room a variable takes in the constraint where it takes most. */
  double bulk(int variable) {
    double[] bulk = {1};
    forEachMention(
        variable, (ledger, position) -> bulk[0] = Math.max(bulk[0], ledger.bulk(position)));
    return bulk[0];
  }

  void forEachMention(int variable, Mention action) {
    roles.mentions.forEach(
        variable, k -> action.visit(ledgers[roles.constraintOf[k]], roles.positionOf[k]));
  }

  /** Visits, once each, the ledgers of the constraints on some variables, with their positions. */
  void forEachLedger(IntList variables, BiConsumer<Ledger, IntList> action) {
    Int2ObjectLinkedOpenHashMap<IntArrayList> positions = new Int2ObjectLinkedOpenHashMap<>();
    for (int variable : variables.toIntArray()) {
      roles.mentions.forEach(
          variable,
          k ->
              positions
                  .computeIfAbsent(roles.constraintOf[k], unused -> new IntArrayList())
                  .add(roles.positionOf[k]));
    }
    positions.forEach((number, own) -> action.accept(ledgers[number], own));
  }

  /** Gives some variables new values, all at once. */
  void change(IntList variables, int[] next) {
    variables.forEach(variable -> forEachMention(variable, (ledger, at) -> ledger.count(at, -1)));
    for (int k = 0; k < next.length; k++) {
      values[variables.getInt(k)] = next[k];
      file(variables.getInt(k));
    }
    variables.forEach(variable -> forEachMention(variable, (ledger, at) -> ledger.count(at, 1)));
  }

  private void file(int variable) {
    if (roles.counted.get(variable)) {
      levels.put(variable, values[variable] + roles.offset[variable]);
    }
    if (roles.labels.get(variable)) {
      holders.put(variable, values[variable]);
    }
  }

  private Ledger ledger(Constraint constraint) {
    return constraint instanceof Divisible divisible
        ? divisible.ledger(values)
        : (positions, excerpt) -> excerpt.addWhole(constraint);
  }
}
