package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.solver.Boxes;
import dev.vicinity.solver.Demands;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import java.util.ArrayList;
import java.util.List;

/** The four forms of diffn. */
final class Diffn {
  private record Box(List<IntVar> origin, List<IntVar> size) {
    boolean canBeNegative() {
      for (IntVar length : size) {
        if (length.min() < 0) {
          return true;
        }
      }
      return false;
    }
  }

  private Diffn() {}

  /** Posts a call, or gives false if it is none of these. */
  static boolean post(Arguments call) {
    switch (call.name()) {
      case "fzn_diffn" -> separate(call, rectangles(call), true);
      case "fzn_diffn_nonstrict" -> separate(call, rectangles(call), false);
      case "vicinity_diffn_k" -> separate(call, boxes(call), true);
      case "vicinity_diffn_nonstrict_k" -> separate(call, boxes(call), false);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static List<Box> rectangles(Arguments call) {
    List<IntVar> xs = call.positions(call.list(0));
    List<IntVar> ys = call.positions(call.list(1, xs.size()));
    List<IntVar> widths = call.variables(2, xs.size());
    List<IntVar> heights = call.variables(3, xs.size());
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < xs.size(); i++) {
      boxes.add(new Box(List.of(xs.get(i), ys.get(i)), List.of(widths.get(i), heights.get(i))));
    }
    return boxes;
  }

  private static List<Box> boxes(Arguments call) {
    int dimensions = call.integer(0);
    List<IntVar> sizes = call.variables(2, call.list(1).size());
    if (dimensions < 1 || sizes.size() % dimensions != 0) {
      throw call.error(sizes.size() + " coordinates do not make boxes of dimension " + dimensions);
    }
    List<IntVar> origins = call.coordinates(1, dimensions);
    List<Box> boxes = new ArrayList<>();
    for (int at = 0; at < origins.size(); at += dimensions) {
      boxes.add(new Box(origins.subList(at, at + dimensions), sizes.subList(at, at + dimensions)));
    }
    return boxes;
  }

  /** The model's diffn has no negative sizes, so a box that may have one is kept apart in pairs. */
  private static void separate(Arguments call, List<Box> boxes, boolean strict) {
    if (boxes.size() < 2) {
      return;
    }
    int dimensions = boxes.get(0).origin.size();
    Boxes global = strict ? call.model.strictDiffn(dimensions) : call.model.diffn(dimensions);
    List<Box> placed = new ArrayList<>();
    for (Box box : boxes) {
      if (!box.canBeNegative()) {
        global.add(box.origin, box.size);
        placed.add(box);
      }
    }
    if (dimensions == 2) {
      project(call.model, placed, 0);
      project(call.model, placed, 1);
    }
    for (Box box : boxes) {
      if (box.canBeNegative()) {
        placed.forEach(other -> separate(call, box, other, strict));
        placed.add(box);
      }
    }
  }

  /**
   * The rectangles over one point of an axis must fit side by side. Models are written for solvers
   * that know this: their searches fix one axis first, and would else learn of a clash far too
   * late.
   */
  private static void project(Model model, List<Box> boxes, int axis) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    long total = 0;
    for (Box box : boxes) {
      IntVar origin = box.origin.get(1 - axis);
      int size = box.size.get(1 - axis).max();
      low = Math.min(low, origin.min());
      high = Math.max(high, (long) origin.max() + size);
      total += size;
    }
    if (boxes.size() > 2 && high - low < Math.min(total, Model.MAX_VALUE)) {
      Demands across = model.cumulative(model.constant((int) (high - low)));
      boxes.forEach(
          box -> across.add(box.origin.get(axis), box.size.get(axis), box.size.get(1 - axis)));
    }
  }

  private static void separate(Arguments call, Box one, Box other, boolean strict) {
    Alternatives ways = new Alternatives(call.model);
    for (int axis = 0; axis < one.origin.size(); axis++) {
      ways.endsBy(one.origin.get(axis), one.size.get(axis), other.origin.get(axis));
      ways.endsBy(other.origin.get(axis), other.size.get(axis), one.origin.get(axis));
      if (!strict) {
        ways.isZero(one.size.get(axis));
        ways.isZero(other.size.get(axis));
      }
    }
    ways.requireOne();
  }
}
