package dev.vicinity.formats.internal.check;

import dev.vicinity.formats.internal.answer.Violations;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.globals.Bins;
import dev.vicinity.solver.internal.model.globals.Disequalities;
import dev.vicinity.solver.internal.model.globals.SeparateBoxes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Lists what the items, vertices or boxes that have a place violate. */
final class PackingAudit {
  private final Placement placement;
  private final int[] values;
  private final Violations violations;

  private record Box(int variable, long left, long right, long bottom, long top) {}

  PackingAudit(Placement placement, Violations violations) {
    this.placement = placement;
    this.violations = violations;
    values = placement.values;
  }

  void check() {
    IntStream.range(0, values.length).filter(placement::has).forEach(this::checkRange);
    for (Constraint constraint : placement.problem.constraints) {
      if (constraint instanceof Bins bins && bins.kind == Bins.Kind.UNIFORM) {
        checkBins(bins);
      } else if (constraint instanceof Disequalities edges) {
        checkEdges(edges);
      } else if (constraint instanceof SeparateBoxes boxes && boxes.dimensions == 2) {
        checkBoxes(boxes);
      }
    }
  }

  private void checkRange(int variable) {
    int min = placement.problem.min[variable];
    int max = placement.problem.max[variable];
    if (values[variable] < min || values[variable] > max) {
      violations.add(
          () ->
              "the "
                  + placement.field(variable)
                  + " of "
                  + placement.id(variable)
                  + " is "
                  + values[variable]
                  + ", but must be from "
                  + min
                  + " to "
                  + max);
    }
  }

  private void checkBins(Bins bins) {
    Map<Integer, Long> loads = new TreeMap<>();
    for (int item = 0; item < bins.bins.length; item++) {
      if (placement.has(bins.bins[item])) {
        loads.merge(values[bins.bins[item]], (long) bins.weights[item], Long::sum);
      }
    }
    loads.forEach(
        (bin, load) -> {
          if (load > bins.limits[0]) {
            violations.add(
                () ->
                    "bin "
                        + bin
                        + " holds "
                        + load
                        + ", but the capacity is "
                        + bins.limits[0]
                        + " ("
                        + contents(bins, bin)
                        + ")");
          }
        });
  }

  private String contents(Bins bins, int bin) {
    return placement.ids(
        Arrays.stream(bins.bins).filter(v -> placement.has(v) && values[v] == bin));
  }

  /** Files often list an edge in both directions. */
  private void checkEdges(Disequalities edges) {
    IntStream.range(0, edges.from.length)
        .filter(edge -> placement.has(edges.from[edge]) && placement.has(edges.to[edge]))
        .filter(edge -> values[edges.from[edge]] == values[edges.to[edge]])
        .mapToObj(
            edge ->
                List.of(
                    Math.min(edges.from[edge], edges.to[edge]),
                    Math.max(edges.from[edge], edges.to[edge])))
        .distinct()
        .forEach(
            ends ->
                violations.add(
                    () ->
                        placement.id(ends.get(0))
                            + " and "
                            + placement.id(ends.get(1))
                            + " are joined, but both have colour "
                            + values[ends.get(0)]));
  }

  /** Sweeps upwards. A box that overlaps is named once and set aside, so the rest stay disjoint. */
  private void checkBoxes(SeparateBoxes boxes) {
    TreeMap<Long, Box> byLeft = new TreeMap<>();
    PriorityQueue<Box> byTop = new PriorityQueue<>(Comparator.comparingLong(Box::top));
    for (Box box : solidFromBottom(boxes)) {
      while (!byTop.isEmpty() && byTop.element().top() <= box.bottom()) {
        byLeft.remove(byTop.remove().left());
      }
      Map.Entry<Long, Box> nearest = byLeft.lowerEntry(box.right());
      if (nearest != null && nearest.getValue().right() > box.left()) {
        Box other = nearest.getValue();
        violations.add(
            () ->
                placement.id(other.variable())
                    + " and "
                    + placement.id(box.variable())
                    + " overlap at ["
                    + Math.max(box.left(), other.left())
                    + ", "
                    + box.bottom()
                    + "]");
      } else {
        byLeft.put(box.left(), box);
        byTop.add(box);
      }
    }
  }

  private List<Box> solidFromBottom(SeparateBoxes boxes) {
    List<Box> solid = new ArrayList<>();
    for (int first = 0; first < boxes.origins.length; first += 2) {
      int x = boxes.origins[first];
      int y = boxes.origins[first + 1];
      long width = values[boxes.sizes[first]];
      long height = values[boxes.sizes[first + 1]];
      if (placement.has(x) && placement.has(y) && width > 0 && height > 0) {
        solid.add(new Box(x, values[x], values[x] + width, values[y], values[y] + height));
      }
    }
    solid.sort(Comparator.comparingLong(Box::bottom));
    return solid;
  }
}
