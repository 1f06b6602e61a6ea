package dev.vicinity.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A few variables that get in each other's way, and a weighted sum that equations may hide. */
final class CostCase {
  final Model model = new Model();
  final List<IntVar> variables = new ArrayList<>();

  private final Random random;
  private final int[][] domains;
  private final long[] weights;
  private final List<Predicate<int[]>> rules = new ArrayList<>();
  private final boolean maximising;
  private long constant;

  CostCase(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    int count = 4 + random.nextInt(5);
    int style = random.nextInt(6);
    domains = new int[count][];
    weights = new long[count];
    for (int i = 0; i < count; i++) {
      int gap = style == 0 ? 1 + random.nextInt(600_000_000) : style == 1 ? 100 : 1;
      int first = style == 0 ? -gap : style == 2 ? Model.MAX_VALUE - 2 : random.nextInt(3) - 1;
      domains[i] = IntStream.range(0, 2 + random.nextInt(2)).map(k -> first + k * gap).toArray();
      variables.add(model.intVarOf("x" + i, domains[i]));
      boolean heavy = random.nextBoolean();
      long most = !heavy || style == 4 ? 4 : style == 3 ? 1L << 50 : style == 1 ? 1000 : 1 << 16;
      weights[i] = random.nextLong(-most, most + 1);
    }
    for (int k = 2 + random.nextInt(2 * count); k > 0; k--) {
      constrain();
    }
    maximising = random.nextBoolean();
    constant = random.nextInt(21) - 10;
    LinearExpr cost = LinearExpr.weightedSum(weights, variables);
    if (style != 0 && style != 2 && style != 3 && random.nextBoolean()) {
      cost = chain();
    }
    if (maximising) {
      model.maximize(cost.plus(constant));
    } else {
      model.minimize(cost.plus(constant));
    }
  }

  boolean holds(int[] values) {
    return rules.stream().allMatch(rule -> rule.test(values));
  }

  long objective(int[] values) {
    return constant
        + IntStream.range(0, values.length).mapToLong(i -> weights[i] * values[i]).sum();
  }

  /** The best objective, by trying every assignment. */
  OptionalLong optimum() {
    int assignments = Arrays.stream(domains).mapToInt(d -> d.length).reduce(1, (a, b) -> a * b);
    var all =
        IntStream.range(0, assignments)
            .mapToObj(this::assignment)
            .filter(this::holds)
            .mapToLong(this::objective);
    return maximising ? all.max() : all.min();
  }

  private int[] assignment(int number) {
    int[] values = new int[domains.length];
    for (int i = 0, rest = number; i < values.length; rest /= domains[i++].length) {
      values[i] = domains[i][rest % domains[i].length];
    }
    return values;
  }

  private void constrain() {
    int[] some = random.ints(0, domains.length).distinct().limit(3).toArray();
    int a = some[0];
    int b = some[1];
    int c = some[2];
    LinearExpr gap = variables.get(a).minus(variables.get(b));
    long sample = (long) anyValue(a) - anyValue(b);
    switch (random.nextInt(4)) {
      case 0 -> {
        model.allDifferent(List.of(variables.get(a), variables.get(b)));
        rules.add(values -> values[a] != values[b]);
      }
      case 1 -> {
        long most = Math.max(anyValue(c), anyValue(c)) + sample;
        model.require().atMost(gap.plus(variables.get(c)), most);
        rules.add(values -> (long) values[a] - values[b] + values[c] <= most);
      }
      default -> {
        model.require().notEqual(gap, sample);
        rules.add(values -> (long) values[a] - values[b] != sample);
      }
    }
  }

  private int anyValue(int variable) {
    return domains[variable][random.nextInt(domains[variable].length)];
  }

  /** The sum through subtotals of either sign. A variable's weight is split between two of them. */
  private LinearExpr chain() {
    LinearExpr total = model.constant(0);
    for (int i = 0; i < weights.length; i++) {
      int part = random.nextInt(3);
      total = variables.get(i).times(weights[i] - part).plus(total);
      if (i == weights.length - 1) {
        total = total.plus(variables.get(i).times(part));
        part = 0;
      }
      if (random.nextInt(3) == 0 || i == weights.length - 1) {
        int sign = random.nextBoolean() ? 1 : -1;
        int shift = random.nextInt(5);
        IntVar subtotal = model.intVar("s" + i, -Model.MAX_VALUE, Model.MAX_VALUE);
        model.require().equal(subtotal.times(sign), total.plus(shift));
        total = subtotal.times(sign).minus(shift);
      }
      total = total.plus(variables.get(i).times(part));
    }
    return total;
  }
}
