package dev.vicinity.minizinc.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.minizinc.internal.Main;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Solves each problem for all solutions and for an optimum, and compares with brute force. */
final class Judge {
  static final long SEED = Long.getLong("vicinity.oracle.seed", 1);

  private static final List<String> VARIABLE_CHOICES =
      List.of(
          "input_order",
          "first_fail",
          "anti_first_fail",
          "smallest",
          "largest",
          "occurrence",
          "most_constrained",
          "max_regret",
          "dom_w_deg");
  private static final List<String> VALUE_CHOICES =
      List.of(
          "",
          "_min",
          "_max",
          "_middle",
          "_median",
          "_random",
          "_split",
          "_reverse_split",
          "_interval");
  private static final List<String> RESTARTS =
      List.of("none", "constant(1)", "linear(1)", "luby(1)", "geometric(1.5, 1)");
  private static final Pattern VALUE = Pattern.compile("out(\\d+) = .*\\[(.*)]\\);");

  private static final Pattern TOO_LARGE =
      Pattern.compile("pass 64 bits|past 2\\^62|int_pow: .* limit");

  private final Path file;
  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();
  private final double leastProved;
  private int runs;
  private int proved;
  private int refused;
  private long solutions;
  private int unsolvable;

  /**
   * At least a share of the runs must end in a proof. If that is below 1, a run may stop short,
   * warn, or refuse a number past 64 bits, but what it does claim must be true.
   */
  Judge(Path folder, double leastProved) {
    this.leastProved = leastProved;
    file = folder.resolve("model.fzn");
  }

  void check(Flat flat) throws IOException {
    Problem problem = flat.problem();
    counts.merge(problem.kind(), 1, Integer::sum);
    solutions += problem.solutions().size();
    unsolvable += problem.solutions().isEmpty() ? 1 : 0;
    Scope dice =
        new Scope(
            new Random(new SplittableRandom(~problem.seed()).nextLong()), "", Scope.Scale.NEAR);
    run(flat, dice, -1);
    List<Integer> integers = indices(problem, false);
    if (!integers.isEmpty()) {
      run(flat, dice, dice.pick(integers));
    }
  }

  /** Prints what was covered, and fails with the shortest faults if there were any. */
  void conclude() {
    System.out.printf(
        "seed %d: %d runs, %d proved, %d refused, %d solutions, %d models with none, by kind %s%n",
        SEED, runs, proved, refused, solutions, unsolvable, counts);
    faults.sort(Comparator.comparingInt(String::length));
    assertEquals(
        0,
        faults.size(),
        String.join(
            "\n",
            faults.subList(
                0, Math.min(Integer.getInteger("vicinity.oracle.faults", 3), faults.size()))));
    assertTrue(proved >= leastProved * runs, proved + " of " + runs + " runs ended in a proof");
  }

  /** Optimises the variable with the given index, or lists all solutions if that is negative. */
  private void run(Flat flat, Scope dice, int objective) throws IOException {
    int sign = dice.oneIn(2) ? 1 : -1;
    String goal =
        objective < 0
            ? "satisfy"
            : (sign > 0 ? "minimize " : "maximize ") + flat.terms().get(objective);
    String text = flat.text("solve " + annotation(flat, dice) + advice(flat, dice) + goal + ";\n");
    List<String> arguments = new ArrayList<>(List.of("-r", "" + dice.between(0, 99)));
    // A search of unbounded variables may never end, and one of very wide ones may take long.
    int limit = !flat.unbounded().isEmpty() ? 30 : leastProved < 1 ? 500 : 20_000;
    arguments.addAll(List.of("-t", "" + limit));
    if (objective < 0 && !flat.unbounded().isEmpty()) {
      arguments.addAll(List.of("-n", "200"));
    } else if (objective < 0 || (dice.oneIn(2) && flat.unbounded().isEmpty())) {
      arguments.add("-a");
    }
    if (dice.oneIn(2)) {
      arguments.add("-f");
    }
    if (dice.oneIn(10)) {
      arguments.addAll(List.of("-p", "2"));
    }
    arguments.add(Files.writeString(file, text).toString());
    try {
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      int status = Main.run(out, err, arguments.toArray(String[]::new));
      runs++;
      if (leastProved < 1 && status == 1 && TOO_LARGE.matcher(err.toString()).find()) {
        refused++;
        return;
      }
      assertEquals(0, status, err.toString());
      compare(flat, out.toString().lines().toList(), objective, sign);
    } catch (AssertionError | RuntimeException fault) {
      faults.add(
          "%s, seed %d, %s: %s\n%s%% from\n%s"
              .formatted(
                  flat.problem().kind(),
                  flat.problem().seed(),
                  arguments,
                  fault,
                  text,
                  Batch.source(flat.problem())));
    }
  }

  private void compare(Flat flat, List<String> output, int objective, int sign) {
    Set<List<Long>> expected = flat.problem().solutions();
    List<List<Long>> found = parse(output);
    for (List<Long> solution : found) {
      assertTrue(flat.problem().admits(solution, flat.unbounded()), "no solution: " + solution);
    }
    String status = output.isEmpty() ? "" : output.get(output.size() - 1);
    if (leastProved < 1 && (status.equals("----------") || status.equals("=====UNKNOWN====="))) {
      return;
    }
    proved++;
    assertEquals(
        expected.isEmpty() && found.isEmpty() ? "=====UNSATISFIABLE=====" : "==========", status);
    if (objective < 0) {
      Set<List<Long>> distinct = new HashSet<>(found);
      expected.forEach(
          solution -> assertTrue(distinct.contains(solution), () -> "lost " + solution));
      assertEquals(distinct.size(), found.size(), "solutions, with repeats");
    } else if (!expected.isEmpty()) {
      long last = Long.MAX_VALUE;
      for (List<Long> solution : found) {
        assertTrue(sign * solution.get(objective) < last, "each solution must improve");
        last = sign * solution.get(objective);
      }
      long best =
          expected.stream()
              .mapToLong(solution -> sign * solution.get(objective))
              .min()
              .orElseThrow();
      assertTrue(last <= best, sign * last + " is not the optimum: " + sign * best + " is better");
    }
  }

  private static List<List<Long>> parse(List<String> output) {
    List<List<Long>> found = new ArrayList<>();
    Map<Integer, Long> values = new TreeMap<>();
    for (String line : output) {
      Matcher value = VALUE.matcher(line);
      if (value.matches()) {
        values.put(
            Integer.valueOf(value.group(1)),
            Long.valueOf(value.group(2).replace("true", "1").replace("false", "0")));
      } else if (line.equals("----------")) {
        found.add(List.copyOf(values.values()));
        values.clear();
      }
    }
    return found;
  }

  /** Returns no annotation, one search or a sequence. Variables may be left out or repeated. */
  private static String annotation(Flat flat, Scope dice) {
    List<String> phases = dice.several(dice.between(0, 3), () -> phase(flat, dice));
    return switch (phases.size()) {
      case 0 -> "";
      case 1 -> ":: " + phases.get(0) + " ";
      default -> ":: seq_search(" + phases + ") ";
    };
  }

  /** Returns any of restarts, a relaxation and a warm start, whose values may be no solution. */
  private static String advice(Flat flat, Scope dice) {
    List<Integer> integers = indices(flat.problem(), false);
    if (integers.isEmpty() || dice.oneIn(2)) {
      return "";
    }
    List<Integer> some = dice.several(integers.size(), () -> dice.pick(integers));
    List<String> terms = some.stream().map(flat.terms()::get).toList();
    List<Long> values =
        some.stream()
            .map(
                i -> dice.pick(flat.problem().variables().get(i).domain()) + dice.between(0, 9) / 9)
            .toList();
    return ":: restart_%s ".formatted(dice.pick(RESTARTS))
        + (dice.oneIn(2) ? "" : ":: relax_and_reconstruct(%s, 70) ".formatted(terms))
        + (dice.oneIn(2)
            ? ""
            : ":: warm_start_array([warm_start(%s, %s)]) ".formatted(terms, values));
  }

  private static String phase(Flat flat, Scope dice) {
    boolean booleans = dice.pick(flat.problem().variables()).isBoolean();
    List<Integer> pool = indices(flat.problem(), booleans);
    return "%s_search(%s, %s, indomain%s, complete)"
        .formatted(
            booleans ? "bool" : "int",
            dice.several(dice.between(1, pool.size() + 1), () -> flat.terms().get(dice.pick(pool))),
            dice.pick(VARIABLE_CHOICES),
            dice.pick(VALUE_CHOICES));
  }

  private static List<Integer> indices(Problem problem, boolean booleans) {
    return IntStream.range(0, problem.variables().size())
        .filter(i -> problem.variables().get(i).isBoolean() == booleans)
        .boxed()
        .toList();
  }
}
