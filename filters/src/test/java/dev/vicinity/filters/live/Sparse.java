package dev.vicinity.filters.live;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.filters.binpacking.BinPacking;
import dev.vicinity.filters.diffn.Diffn;
import dev.vicinity.filters.disjunctive.Disjunctive;
import dev.vicinity.filters.gcc.GlobalCardinality;
import dev.vicinity.filters.geost.Geost;
import dev.vicinity.filters.somedifferent.SomeDifferent;
import dev.vicinity.filters.task.TaskVariable;
import java.util.stream.IntStream;

/**
 * Each constraint on a row of items, of which number i has a variable from 3i to 3i + 3. One more
 * item that is fixed at 3i takes that value from item i.
 */
enum Sparse {
  FORWARD_CHECKING,
  BOUNDS,
  ARC,
  LINKS,
  UPPER_BOUNDS,
  CAPACITY,
  CAPACITIES,
  TASKS,
  BOXES,
  OBJECTS;

  static int[] row(Engine engine, int items) {
    return IntStream.range(0, items).map(i -> engine.newVariable(3 * i, 3 * i + 3)).toArray();
  }

  Constraint on(Engine engine, int[] row) {
    int[] weights = IntStream.range(0, row.length).map(i -> 2).toArray();
    int values = 3 * row.length + 1;
    return switch (this) {
      case FORWARD_CHECKING -> new AllDifferent(row).forwardChecking();
      case BOUNDS -> new AllDifferent(row);
      case ARC -> new AllDifferent(row).arcConsistent();
      case LINKS ->
          new SomeDifferent(
              row,
              IntStream.range(0, row.length - 1).toArray(),
              IntStream.range(1, row.length).toArray());
      case UPPER_BOUNDS -> {
        GlobalCardinality limits = new GlobalCardinality(row);
        IntStream.range(0, values).forEach(value -> limits.between(value, 0, 1));
        yield limits;
      }
      case CAPACITY -> BinPacking.withCapacity(row, weights, 3);
      case CAPACITIES ->
          BinPacking.withCapacities(
              row,
              weights,
              0,
              IntStream.range(0, values).map(bin -> bin % 3 == 2 ? 1 : 3).toArray());
      case TASKS -> {
        Disjunctive machine = new Disjunctive();
        IntStream.of(row).forEach(start -> machine.add(TaskVariable.ofLength(engine, start, 1)));
        yield machine;
      }
      case BOXES -> {
        Diffn space = new Diffn(2);
        IntStream.of(row).forEach(x -> space.add(origin(engine, x), unit(engine)));
        yield space;
      }
      case OBJECTS -> {
        Geost space = new Geost(2).shape(new int[][] {{0, 0}}, new int[][] {{1, 1}});
        IntStream.of(row).forEach(x -> space.add(origin(engine, x), engine.constant(0)));
        yield space;
      }
    };
  }

  /** An item of a variable, linked to another item if the constraint has links. */
  Item item(Engine engine, int variable, int other) {
    return switch (this) {
      case FORWARD_CHECKING, BOUNDS, ARC, UPPER_BOUNDS -> Item.of(variable);
      case LINKS -> SomeDifferent.item(variable, other);
      case CAPACITY, CAPACITIES -> BinPacking.item(variable, 2);
      case TASKS -> Disjunctive.item(TaskVariable.ofLength(engine, variable, 1));
      case BOXES -> Diffn.item(origin(engine, variable), unit(engine));
      case OBJECTS -> Geost.item(origin(engine, variable), engine.constant(0));
    };
  }

  private static int[] origin(Engine engine, int x) {
    return new int[] {x, engine.constant(0)};
  }

  private static int[] unit(Engine engine) {
    return new int[] {engine.constant(1), engine.constant(1)};
  }
}
