package dev.vicinity.minizinc.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Through the real driver, compiler and solver library. */
@DisabledOnOs(OS.WINDOWS)
class MiniZincTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```console\n\\$ ([^\n]*)\n(.*?)```", Pattern.DOTALL);

  private static final Pattern EXPECTED =
      Pattern.compile("^% (objective|solutions) = (-?\\d+)$", Pattern.MULTILINE);

  private Shell shell;

  @BeforeEach
  void findMiniZinc(@TempDir Path home) {
    Shell.requireMiniZinc();
    shell = new Shell(home);
  }

  @TestFactory
  Stream<DynamicTest> eachSharedCaseHasItsExpectedCount() throws IOException {
    Path cases = sharedCases();
    return Files.readAllLines(cases.resolve("expected.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .map(row -> dynamicTest(row[0], () -> count(cases.resolve(row[0]), row[1])));
  }

  @ParameterizedTest
  @CsvSource({
    "unbounded-revenue-clipped, objective, 2400000000",
    "reified-cumulative-long-horizon, objective, 1",
    "geost-shapes-from-0, solutions, 12",
    "weighted-tardiness-month, objective, 3210000",
    "big-m, objective, 9",
    "epoch-millis, objective, 4700",
    "soft-shift-cumulative, objective, 7",
    "implied-window, objective, 1"
  })
  void eachSharedFaultIsGone(String name, String statistic, String expected) throws Exception {
    prove(sharedCases().resolve("faults/" + name + ".mzn"), statistic, expected);
  }

  /** A comment in each model gives its optimum or its number of solutions, and the reason. */
  @TestFactory
  Stream<DynamicTest> eachOfOurModelsHasTheAnswerThatItStates() throws IOException {
    return Files.list(Outcome.MODULE.resolve("src/test/resources/models"))
        .sorted()
        .map(
            model ->
                dynamicTest(
                    model.getFileName().toString(),
                    () -> {
                      MatchResult stated =
                          EXPECTED
                              .matcher(Files.readString(model))
                              .results()
                              .findFirst()
                              .orElseThrow();
                      prove(model, stated.group(1), stated.group(2));
                    }));
  }

  @Test
  void afterRegisteringTheManualsExamplesPrintWhatItShows() throws Exception {
    shell.run(Outcome.MODULE.resolve("register").toString()).answer();
    assertTrue(Files.exists(shell.home().resolve(".minizinc/solvers/vicinity.msc")));
    String manual = Files.readString(Outcome.ROOT.resolve("docs/minizinc.md"));
    List<MatchResult> examples = EXAMPLE.matcher(manual).results().toList();
    assertFalse(examples.isEmpty());
    for (MatchResult example : examples) {
      assertEquals(example.group(2), shell.run(example.group(1).split(" ")).answer());
    }
  }

  /** Depth first, it would try every time for each job before it chose a bench. */
  @Test
  void aModelWithNoAnnotationGetsTheAutomaticSearch() throws Exception {
    Path model =
        write(
            """
            array[1..9] of var 0..900: at;
            array[1..9] of var 1..3: bench;
            constraint forall (i, j in 1..9 where i < j) (
              bench[i] != bench[j] \\/ at[i] + 70 + i <= at[j] \\/ at[j] + 70 + j <= at[i]);
            """);
    Outcome run =
        shell.run("minizinc", "--solver", Shell.SOLVER, "--time-limit", "60000", model.toString());
    assertEquals(1, run.solutions());
  }

  @Test
  void setVariablesBecomeBooleans() throws Exception {
    count(write("var set of 1..5: s; constraint card(s) = 2 /\\ not (3 in s);"), "6");
  }

  @Test
  void floatsAreRefusedInPlainWords() throws Exception {
    Outcome run = solve(write("array[1..3] of var 0.0..1.0: f; constraint max(f) >= 0.5;"));
    assertNotEquals(0, run.status());
    assertTrue(run.err().contains("floats are not supported"), run.err());
  }

  @Test
  void everyGlobalReachesTheSolverWhole() throws Exception {
    Path model =
        write(
            """
            include "globals.mzn";
            array[1..3] of var 0..9: x;
            array[1..3] of var 0..2: d;
            array[1..3] of var opt 0..9: o;
            array[1..3, 1..2] of var 0..9: p;
            array[1..3, 1..2] of var 0..2: q;
            array[0..2] of var 0..9: load;
            constraint all_different(x) /\\ cumulative(x, d, d, 3) /\\ cumulative(o, d, d, 3);
            constraint disjunctive(x, d) /\\ disjunctive_strict(x, d);
            constraint disjunctive(o, d) /\\ disjunctive_strict(o, d);
            constraint diffn(x, x, d, d) /\\ diffn_nonstrict(x, x, d, d);
            constraint diffn_k(p, q) /\\ diffn_nonstrict_k(p, q);
            constraint geost(2, array2d(0..0, 1..2, [1, 1]), array2d(0..0, 1..2, [0, 0]),
                             [{0}], p, [1, 1, 1]);
            constraint global_cardinality(x, [1, 2, 3], d);
            constraint global_cardinality_closed(d, [0, 1, 1], [0, 2, 2], [3, 2, 2]);
            constraint bin_packing(4, d, [1, 2, 1]) /\\ bin_packing_load(load, d, [1, 2, 1]);
            constraint bin_packing_capa(array1d(0..1, [4, 4]), d, [1, 2, 1]);
            constraint max(x) > min(d);
            array[1..3] of var 1..3: next;
            array[1..3] of var 1..3: before;
            array[1..2] of var bool: on;
            var 0..9: start;
            constraint circuit(next) /\\ inverse(next, before) /\\ nvalue(next[1], d);
            constraint table(before, [| 2, 3, 1 | 3, 1, 2 |]);
            constraint table(on, [| true, false | false, true |]);
            constraint alternative(start, d[1], o, d);
            """);
    Path flat = shell.home().resolve("m.fzn");
    shell.run("minizinc", "--solver", Shell.SOLVER, "-c", model.toString()).answer();
    String text = Files.readString(flat);
    String natives =
        """
        fzn_all_different_int fzn_cumulative vicinity_cumulative_opt fzn_disjunctive
        fzn_disjunctive_strict vicinity_disjunctive_opt vicinity_disjunctive_strict_opt fzn_diffn
        fzn_diffn_nonstrict vicinity_diffn_k vicinity_diffn_nonstrict_k vicinity_geost
        fzn_global_cardinality fzn_global_cardinality_low_up fzn_bin_packing
        vicinity_bin_packing_load vicinity_bin_packing_capa array_int_maximum array_int_minimum
        vicinity_circuit vicinity_inverse fzn_nvalue vicinity_table_int vicinity_table_bool
        vicinity_alternative
        """;
    for (String name : natives.split("\\s")) {
      assertTrue(text.contains("constraint " + name + "("), name);
    }
    assertEquals(1, Outcome.of(text, "-f").solutions());
  }

  private static Path sharedCases() {
    Path cases = Path.of(System.getProperty("vicinity.shared"), "cases");
    assertTrue(
        Files.isDirectory(cases) || System.getenv("VICINITY_REQUIRE_TOOLS") == null,
        "the shared cases are required");
    assumeTrue(Files.isDirectory(cases), "the shared cases are absent");
    return cases;
  }

  /** The FlatZinc must be small, whatever the ranges, and the search must end in a proof. */
  private void prove(Path model, String statistic, String expected) throws Exception {
    Path flat = shell.home().resolve("m.fzn");
    shell
        .run(
            "minizinc",
            "--solver",
            Shell.SOLVER,
            "-c",
            "--no-output-ozn",
            "--fzn",
            flat.toString(),
            model.toString())
        .answer();
    assertTrue(Files.size(flat) < 20_000, Files.size(flat) + " bytes of FlatZinc");
    Outcome run = Outcome.ofCommand("-a", "-s", "-t", "60000", flat.toString());
    assertEquals(expected, run.statistic(statistic));
    assertTrue(run.out().contains(Outcome.COMPLETE), run.out());
    assertEquals("", run.err());
  }

  private void count(Path model, String expected) throws Exception {
    Outcome run = solve(model);
    assertEquals(Long.parseLong(expected), run.solutions());
    assertTrue(run.out().endsWith(expected.equals("0") ? Outcome.UNSATISFIABLE : Outcome.COMPLETE));
  }

  private Outcome solve(Path model) throws Exception {
    return shell.run("minizinc", "--solver", Shell.SOLVER, "-a", "--non-unique", model.toString());
  }

  private Path write(String model) throws IOException {
    return Files.writeString(shell.home().resolve("m.mzn"), model);
  }
}
