package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.read.Ranges;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Geost, with its matrices flattened and its boxes and shapes numbered from 1. */
final class Geost {
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Box(int[] offset, int[] size) {}

  private final Arguments call;
  private final int dimensions;
  private final List<List<Box>> shapes = new ArrayList<>();
  private final List<IntVar> origins;
  private final List<IntVar> kinds;
  private boolean hasNegativeSize;

  private Geost(Arguments call) {
    this.call = call;
    dimensions = call.integer(0);
    int[] sizes = call.integers(1);
    if (dimensions < 1 || sizes.length % dimensions != 0) {
      throw call.error(sizes.length + " sizes do not make boxes of dimension " + dimensions);
    }
    call.requireLength(2, sizes.length);
    int[] offsets = call.integers(2);
    for (Ranges members : call.sets(3)) {
      shapes.add(shape(members, offsets, sizes));
    }
    kinds = call.variables(5);
    call.requireLength(4, (long) kinds.size() * dimensions);
    origins = call.coordinates(4, dimensions);
  }

  /** Posts a call, or gives false if it is not geost. */
  static boolean post(Arguments call) {
    if (!call.name().equals("vicinity_geost")) {
      return false;
    }
    new Geost(call).separate();
    return true;
  }

  private List<Box> shape(Ranges members, int[] offsets, int[] sizes) {
    int count = sizes.length / dimensions;
    if (members.low() > members.high() || members.low() < 1 || members.high() > count) {
      throw call.error("a shape must be one or more of the boxes 1.." + count);
    }
    List<Box> boxes = new ArrayList<>();
    int[] ends = members.withinLimits(0);
    for (int i = 0; i < ends.length; i += 2) {
      for (int box = ends[i]; box <= ends[i + 1]; box++) {
        int to = box * dimensions;
        int[] size = Arrays.copyOfRange(sizes, to - dimensions, to);
        boxes.add(new Box(Arrays.copyOfRange(offsets, to - dimensions, to), size));
        hasNegativeSize |= Arrays.stream(size).anyMatch(length -> length < 0);
      }
    }
    return boxes;
  }

  private void separate() {
    // MiniZinc only looks up the shapes of pairs, so a lone object may have any kind.
    if (kinds.size() < 2) {
      return;
    }
    if (shapes.isEmpty()) {
      call.contradict();
      return;
    }
    kinds.forEach(kind -> call.model.require().member(kind, 1, shapes.size()));
    if (hasNegativeSize) {
      for (int one = 0; one < kinds.size(); one++) {
        for (int other = 0; other < one; other++) {
          separate(one, other);
        }
      }
      return;
    }
    Shapes global = call.model.geost(dimensions);
    // The model numbers shapes from 0. One that no object can take saves a shifted copy of each
    // kind.
    add(global, shapes.get(0));
    shapes.forEach(shape -> add(global, shape));
    for (int object = 0; object < kinds.size(); object++) {
      global.add(origin(object), kinds.get(object));
    }
  }

  private static void add(Shapes global, List<Box> shape) {
    global.shape(
        shape.stream().map(Box::offset).toArray(int[][]::new),
        shape.stream().map(Box::size).toArray(int[][]::new));
  }

  /** The model's geost has no negative sizes, so these objects are kept apart box by box. */
  private void separate(int one, int other) {
    for (int first : possibleKinds(one)) {
      for (int second : possibleKinds(other)) {
        for (Box mine : shapes.get(first - 1)) {
          for (Box theirs : shapes.get(second - 1)) {
            Alternatives ways = new Alternatives(call.model);
            ways.differs(kinds.get(one), first);
            ways.differs(kinds.get(other), second);
            precede(ways, origin(one), mine, origin(other), theirs);
            precede(ways, origin(other), theirs, origin(one), mine);
            ways.requireOne();
          }
        }
      }
    }
  }

  private void precede(Alternatives ways, List<IntVar> from, Box box, List<IntVar> to, Box next) {
    for (int axis = 0; axis < dimensions; axis++) {
      long gap = (long) box.offset[axis] + box.size[axis] - next.offset[axis];
      ways.endsBy(from.get(axis), gap, to.get(axis));
    }
  }

  private int[] possibleKinds(int object) {
    IntVar kind = kinds.get(object);
    return IntStream.rangeClosed(Math.max(1, kind.min()), Math.min(shapes.size(), kind.max()))
        .toArray();
  }

  private List<IntVar> origin(int object) {
    return origins.subList(object * dimensions, (object + 1) * dimensions);
  }
}
