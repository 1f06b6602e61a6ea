package dev.vicinity.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A small random model of global constraints, with its meaning as plain predicates. */
final class GlobalCase {
  final Model model = new Model();
  final List<IntVar> variables = new ArrayList<>();
  final boolean optimising;

  private final SplittableRandom random;
  private final int origin;
  private final List<int[]> domains = new ArrayList<>();
  private final List<Predicate<int[]>> rules = new ArrayList<>();
  private final int[] measured;
  private final int[] offsets;

  GlobalCase(long seed, int origin) {
    random = new SplittableRandom(seed);
    this.origin = origin;
    for (int i = random.nextInt(3, 6); i > 0; i--) {
      variable(origin);
    }
    int places = variables.size();
    for (int i = random.nextInt(1, 3); i > 0; i--) {
      switch (random.nextInt(6)) {
        case 0 -> allDifferent(places);
        case 1 -> someDifferent(places);
        case 2 -> cardinality(places);
        case 3 -> bins(places);
        case 4 -> boxes(places);
        default -> objects(places);
      }
    }
    optimising = random.nextInt(4) > 0;
    measured = pick(random.nextInt(4), variables.size());
    offsets = random.ints(measured.length, 0, 3).toArray();
    if (optimising) {
      model.minimizeMaximum(of(measured), offsets);
    }
  }

  boolean holds(int[] x) {
    return IntStream.range(0, x.length)
            .allMatch(i -> Arrays.stream(domains.get(i)).anyMatch(v -> v == x[i]))
        && rules.stream().allMatch(rule -> rule.test(x));
  }

  int cost(int[] x) {
    return IntStream.range(0, measured.length)
        .map(i -> x[measured[i]] + offsets[i])
        .max()
        .orElse(0);
  }

  /** The least cost by brute force, or empty if there is no solution. */
  OptionalInt optimum() {
    int total = domains.stream().mapToInt(values -> values.length).reduce(1, Math::multiplyExact);
    return IntStream.range(0, total)
        .mapToObj(this::assignment)
        .filter(this::holds)
        .mapToInt(this::cost)
        .min();
  }

  private int[] assignment(int number) {
    int[] x = new int[domains.size()];
    for (int i = 0, rest = number; i < x.length; rest /= domains.get(i++).length) {
      x[i] = domains.get(i)[rest % domains.get(i).length];
    }
    return x;
  }

  private int variable(int from) {
    int[] values = random.ints(variables.size() > 6 ? 1 : 4, from, from + 4).distinct().toArray();
    domains.add(values);
    variables.add(model.intVarOf("x" + variables.size(), values));
    return variables.size() - 1;
  }

  private int[] pick(int count, int among) {
    return random.ints(count, 0, among).toArray();
  }

  private List<IntVar> of(int... positions) {
    return Arrays.stream(positions).mapToObj(variables::get).toList();
  }

  private void allDifferent(int places) {
    int[] scope = random.nextInt(6) == 0 ? pick(3, places) : IntStream.range(1, places).toArray();
    model.allDifferent(of(scope), Consistency.values()[random.nextInt(3)]);
    rules.add(x -> Arrays.stream(scope).map(i -> x[i]).distinct().count() == scope.length);
  }

  private void someDifferent(int places) {
    Differences graph = model.someDifferent();
    for (int edge = random.nextInt(5); edge > 0; edge--) {
      int[] ends = pick(2, places);
      graph.add(variables.get(ends[0]), variables.get(ends[1]));
      rules.add(x -> x[ends[0]] != x[ends[1]]);
    }
  }

  private void cardinality(int places) {
    int[] scope = pick(4, places);
    int value = origin + random.nextInt(4);
    int other = origin + random.nextInt(4);
    int least = random.nextInt(2);
    int most = least + random.nextInt(2);
    int count = variable(0);
    model
        .globalCardinality(of(scope))
        .between(value, least, most)
        .counting(other, variables.get(count));
    rules.add(x -> load(x, scope, null, value) >= least && load(x, scope, null, value) <= most);
    rules.add(x -> load(x, scope, null, other) == x[count]);
  }

  private void bins(int places) {
    int[] scope = pick(3, places);
    int[] weights = random.ints(3, 0, 3).toArray();
    int[] limits = random.ints(2, 1, 5).toArray();
    int first = origin + 1;
    int kind = random.nextInt(3);
    if (kind == 0) {
      model.binPacking(of(scope), weights, limits[0]);
      rules.add(
          x -> Arrays.stream(scope).allMatch(i -> load(x, scope, weights, x[i]) <= limits[0]));
      return;
    }
    rules.add(x -> Arrays.stream(scope).allMatch(i -> x[i] == first || x[i] == first + 1));
    if (kind == 1) {
      model.binPacking(of(scope), weights, first, limits);
      rules.add(
          x -> IntStream.of(0, 1).allMatch(b -> load(x, scope, weights, first + b) <= limits[b]));
    } else {
      int[] loads = {variable(0), variable(0)};
      model.binPacking(of(scope), weights, first, of(loads));
      rules.add(
          x -> IntStream.of(0, 1).allMatch(b -> load(x, scope, weights, first + b) == x[loads[b]]));
    }
  }

  private static int load(int[] x, int[] scope, int[] weights, int value) {
    return IntStream.range(0, scope.length)
        .filter(i -> x[scope[i]] == value)
        .map(i -> weights == null ? 1 : weights[i])
        .sum();
  }

  private void boxes(int places) {
    boolean strict = random.nextBoolean();
    int[] sizes = {variable(0), variable(0)};
    int[][] at = {pick(2, places), pick(2, places), pick(2, places)};
    int[][] size = new int[3][];
    Boxes boxes = strict ? model.strictDiffn(2) : model.diffn(2);
    for (int box = 0; box < 3; box++) {
      size[box] = Arrays.stream(pick(2, 2)).map(i -> sizes[i]).toArray();
      boxes.add(of(at[box]), of(size[box]));
      for (int other = 0; other < box; other++) {
        int a = box;
        int b = other;
        rules.add(
            x ->
                IntStream.of(0, 1)
                    .anyMatch(
                        k ->
                            apart(x[at[a][k]], x[size[a][k]], x[at[b][k]], x[size[b][k]])
                                || (!strict && x[size[a][k]] * x[size[b][k]] == 0)));
      }
    }
  }

  private void objects(int places) {
    int[][][] offset = {{{0}}, {{-1}, {1}}};
    int[][][] size = {{{2}}, {{1}, {random.nextInt(2)}}};
    int[] at = pick(2, places);
    int[] kind = {variable(-1), variable(0)};
    model
        .geost(1)
        .shape(offset[0], size[0])
        .shape(offset[1], size[1])
        .add(of(at[0]), variables.get(kind[0]))
        .add(of(at[1]), variables.get(kind[1]));
    rules.add(x -> Arrays.stream(kind).allMatch(i -> x[i] == 0 || x[i] == 1));
    rules.add(
        x -> {
          int a = x[kind[0]];
          int b = x[kind[1]];
          boolean apart = true;
          for (int i = 0; i <= a; i++) {
            for (int j = 0; j <= b; j++) {
              apart &=
                  apart(
                      (long) x[at[0]] + offset[a][i][0],
                      size[a][i][0],
                      (long) x[at[1]] + offset[b][j][0],
                      size[b][j][0]);
            }
          }
          return apart;
        });
  }

  static boolean apart(long a, int sizeOfA, long b, int sizeOfB) {
    return a + sizeOfA <= b || b + sizeOfB <= a;
  }
}
