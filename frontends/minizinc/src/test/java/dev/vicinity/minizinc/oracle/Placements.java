package dev.vicinity.minizinc.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The meaning of MiniZinc's diffn and geost, over random arguments. */
final class Placements {
  /** What a form of geost asks of its bounding box. */
  enum Frame {
    NONE,
    AROUND,
    TIGHT
  }

  private record Box(int owner, List<Long> lows, List<Long> highs) {
    static Box of(int owner, LongStream corner, LongStream size) {
      List<Long> lows = corner.boxed().toList();
      long[] sizes = size.toArray();
      return new Box(
          owner,
          lows,
          IntStream.range(0, sizes.length).mapToObj(d -> lows.get(d) + sizes[d]).toList());
    }

    boolean isFlat() {
      return IntStream.range(0, lows.size()).anyMatch(d -> lows.get(d).equals(highs.get(d)));
    }

    boolean clashes(Box other) {
      return owner != other.owner
          && IntStream.range(0, lows.size())
              .allMatch(d -> highs.get(d) > other.lows.get(d) && other.highs.get(d) > lows.get(d));
    }
  }

  private Placements() {}

  static Rule diffn(Scope scope, boolean strict, boolean matrix) {
    int k = matrix ? scope.between(1, 3) : 2;
    int count = scope.between(1, 4);
    int least = scope.pick(List.of(-1, 0, 0, 0, 1, 1));
    List<List<Term>> corners = new ArrayList<>();
    List<List<Term>> sizes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      corners.add(scope.several(k, scope::position));
      sizes.add(scope.several(k, () -> scope.size(least, 3, 1)));
    }
    Predicate<long[]> holds =
        v ->
            apart(
                IntStream.range(0, count)
                    .mapToObj(
                        i -> Box.of(i, Term.all(corners.get(i), v), Term.all(sizes.get(i), v)))
                    .filter(box -> strict || !box.isFlat())
                    .toList());
    String name = strict ? "diffn" : "diffn_nonstrict";
    return matrix
        ? Rule.call(name + "_k", holds, matrix(corners), matrix(sizes))
        : Rule.call(
            name,
            holds,
            column(corners, 0),
            column(corners, 1),
            column(sizes, 0),
            column(sizes, 1));
  }

  static Rule geost(Scope scope, Frame frame) {
    int k = scope.between(1, 3);
    int parts = scope.between(1, 4);
    int least = scope.between(0, 1);
    List<List<Term>> sizes =
        scope.several(parts, () -> scope.several(k, () -> Term.of(scope.between(least, 3))));
    List<List<Term>> offsets =
        scope.several(parts, () -> scope.several(k, () -> Term.of(scope.between(-1, 2))));
    List<Set<Integer>> shapes =
        scope.several(
            scope.between(1, 3),
            () -> new TreeSet<>(scope.several(2, () -> scope.between(1, parts))));
    int first = scope.oneIn(2) ? 1 : scope.between(-2, 3);
    int last = first + shapes.size() - 1;
    List<Term> kinds = scope.several(scope.between(1, 3), () -> scope.within(first, last));
    long near = scope.origin();
    int faces = frame == Frame.NONE ? 0 : k;
    List<Term> lows = scope.several(faces, () -> scope.within(near - 1, near + 2));
    List<Term> highs = scope.several(faces, () -> scope.within(near + 3, near + 8));
    List<List<Term>> origins = scope.several(kinds.size(), () -> scope.several(k, scope::position));
    Predicate<long[]> holds =
        v -> {
          List<Box> boxes = new ArrayList<>();
          for (int i = 0; i < kinds.size(); i++) {
            List<Term> origin = origins.get(i);
            for (int part : shapes.get((int) kinds.get(i).in(v) - first)) {
              LongStream corner =
                  IntStream.range(0, k)
                      .mapToLong(d -> origin.get(d).in(v) + offsets.get(part - 1).get(d).in(v));
              boxes.add(Box.of(i, corner, Term.all(sizes.get(part - 1), v)));
            }
          }
          return IntStream.range(0, faces)
                  .allMatch(d -> fits(boxes, d, lows.get(d).in(v), highs.get(d).in(v), frame))
              && apart(boxes);
        };
    List<String> sets =
        shapes.stream().map(shape -> Rule.set(shape.stream().mapToLong(part -> part))).toList();
    String common =
        "%d, %s, %s, array1d(%d..%d, %s), %s, %s"
            .formatted(
                k, matrix(sizes), matrix(offsets), first, last, sets, matrix(origins), kinds);
    // Before 2.9, MiniZinc passes on only shapes that are numbered from 1.
    String name = first == 1 ? "geost" : "fzn_geost";
    return switch (frame) {
      case NONE -> Rule.call(name, holds, common);
      case AROUND -> Rule.call(name + "_bb", holds, common, lows, highs);
      case TIGHT -> Rule.call(name + "_smallest_bb", holds, common, lows, highs);
    };
  }

  private static boolean fits(List<Box> boxes, int axis, long low, long high, Frame frame) {
    long least = boxes.stream().mapToLong(box -> box.lows().get(axis)).min().orElseThrow();
    long most = boxes.stream().mapToLong(box -> box.highs().get(axis)).max().orElseThrow();
    return frame == Frame.TIGHT ? least == low && most == high : least >= low && most <= high;
  }

  private static boolean apart(List<Box> boxes) {
    return boxes.stream().noneMatch(box -> boxes.stream().anyMatch(box::clashes));
  }

  private static List<Term> column(List<List<Term>> rows, int index) {
    return rows.stream().map(row -> row.get(index)).toList();
  }

  private static String matrix(List<List<Term>> rows) {
    return "array2d(1..%d, 1..%d, %s)"
        .formatted(rows.size(), rows.get(0).size(), rows.stream().flatMap(List::stream).toList());
  }
}
