package dev.vicinity.minizinc.internal;

import static dev.vicinity.minizinc.internal.Outcome.COMPLETE;
import static dev.vicinity.minizinc.internal.Outcome.SOLUTION;
import static dev.vicinity.minizinc.internal.Outcome.UNSATISFIABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.vicinity.minizinc.internal.read.FlatZincException;
import dev.vicinity.minizinc.internal.read.Source;
import dev.vicinity.minizinc.internal.translate.Program;
import dev.vicinity.solver.IntVar;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderTest {
  private static final byte[] TWINS =
      """
      var bool: b :: output_var;
      var 0..5: i :: output_var;
      var 0..5: j :: output_var;
      constraint int_le(i, j) :: note("; constraint int_eq(i, j);"); % ; constraint int_eq(i, j);
      constraint bool2int(b, i);
      solve satisfy;
      """
          .getBytes(StandardCharsets.UTF_8);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          var 1..3 x;                                   | 2:10: expected ':' but found 'x'
          var 1..3: v;                                  | 2:11: 'v' is already declared
          var float: f;                                 | 2:5: floats are not supported
          var 0.5..1.5: f;                              | 2:5: floats are not supported
          constraint float_le(1e3, v);                  | 2:21: floats are not supported
          var set of 1..3: s;                           | 2:5: set variables are not supported
          int: n = 9223372036854775808;                 | 2:10: this integer does not fit in 64 bits
          int: n = 0x;                                  | 2:10: a number needs a digit
          int: n = v;                                   | 2:6: the value of 'n' does not fit
          array [1..2] of int: a = [1];                 | 2:22: 'a' needs an array of length 2
          array [0..1] of int: a = [1, 2];              | 2:8: an array's indices must start at 1
          var bool: b :: output_array([1..1]);          | 2:16: output_array needs an array
          var bool: b :: note("open);                   | 2:21: this string is not closed
          var bool: é;                                  | 2:11: unexpected byte 0xc3
          constraint int_le(v, w);                      | 2:22: 'w' is not declared
          constraint int_le(v[1], 1);                   | 2:19: 'v' has no element 1
          constraint int_le(v 1);                       | 2:21: expected ',' or ')' but found an integer
          constraint int_le(v);                         | 2:12: int_le: it takes more than 1
          constraint int_le(v, 1, 2);                   | 2:12: int_le: it takes 2 arguments, not 3
          constraint int_le([v], 1);                    | 2:12: int_le: argument 1 must be an integer
          constraint bool_not(v, true);                 | 2:12: bool_not: argument 1 must be a Boolean
          constraint int_lin_le([1], [v, v], 1);        | 2:12: int_lin_le: argument 2 must be of length 1
          constraint int_pow(v, 3000000000, v);         | 2:12: int_pow: 3000000000 is past the limit
          constraint fzn_bin_packing(3, [v], [-1]);     | 2:12: fzn_bin_packing: constraint binPacking: weight
          constraint gecode_circuit([v]);               | 2:12: gecode_circuit: there is no such constraint
          constraint int_le(v, 2); var bool: b;         | 2:26: expected 'constraint' or 'solve'
          solve :: int_search(v) satisfy;               | 2:10: int_search needs variables
          solve satisfy; solve satisfy;                 | 2:16: expected the end of the file
          """)
  void aFaultIsOneLineWithItsPlaceAndCause(String line, String message) {
    Outcome run =
        Outcome.of("var 1..3: v;\n" + line + (line.startsWith("solve") ? "" : "\nsolve satisfy;"));
    assertEquals(1, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().startsWith("error: m.fzn:" + message), run.err());
    assertEquals(1, run.err().lines().count());
  }

  @Test
  void nestingIsRefusedJustPastAThousandLevels() {
    assertEquals(SOLUTION, Outcome.of(nested(1000)).answer());
    assertEquals(
        "error: m.fzn:1:2011: brackets are nested past the limit of 1,000 levels\n",
        Outcome.of(nested(1001)).err());
    assertTrue(Outcome.of("int: n = " + "[{".repeat(100_000)).err().contains("1,000 levels"));
  }

  @Test
  void theDeepestNestingNeedsNothingOfTheCallersStack() throws Exception {
    FutureTask<Outcome> run = new FutureTask<>(() -> Outcome.of(nested(1000)));
    new Thread(null, run, "cramped", 160 << 10).start();
    assertEquals(SOLUTION, run.get().answer());
  }

  @Test
  void aFilePastTwoGigabytesIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.fzn");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((2L << 30) + 1);
    }
    assertTrue(Outcome.ofCommand(file.toString()).err().contains("past the limit of 2 GB"));
    assertTrue(Outcome.ofCommand(folder.toString()).err().contains("a folder"));
    assertTrue(Outcome.ofCommand(file + "x").err().contains("no such file"));
  }

  @Test
  void everyFormOfLiteralAliasAndAnnotationIsRead() {
    Path file = Outcome.MODULE.resolve("src/test/resources/seeds/syntax.fzn");
    assertEquals(
        "x = 3;\ny = 3;\ngrid = array2d(0..1, 1..2, [3, 3, 3, 4]);\n" + SOLUTION + COMPLETE,
        Outcome.ofCommand(file.toString()).answer());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var 3..1: x;",
        "var {}: x;",
        "var {1, 3}: x = 2;",
        "var 1..2: x; var 3..4: y = x;",
        "var {1, 3}: x; var {0, 2}: y; constraint int_eq(x, y);",
        "var 1..2: x; array [1..1] of var 5..6: a = [x];",
        "constraint bool_eq(false, true);",
        "var 1..2: x; constraint array_int_element(x, [], x);",
        "var 0..9: x; constraint int_eq(x, 3000000000);"
      })
  void anEmptyDomainIsUnsatisfiable(String items) {
    assertEquals(UNSATISFIABLE, Outcome.of(items + "solve satisfy;").answer());
  }

  @Test
  void numbersPastTheLimitAreTakenWhereTheyDoNoHarm() {
    String text =
        """
        var 0..3: x :: output_var;
        var 0..9000000000: alias = x;
        constraint int_le(x, 9000000000);
        constraint set_in(x, 1..9000000000);
        constraint int_lin_le([1, 4000000000], [x, 2], 8000000002);
        constraint fzn_bin_packing(9000000000, [x], [5]);
        solve satisfy;
        """;
    assertEquals(2, Outcome.of(text, "-a").solutions());
  }

  @Test
  void twinsAreOneVariableUnlessTheInputCannotBeReadTwice() throws IOException {
    List<IntVar> merged = read(Source.ofBytes("m", TWINS)).printed();
    assertSame(merged.get(0), merged.get(1));
    assertNotSame(merged.get(1), merged.get(2));
    List<IntVar> piped =
        read(new Source("m", () -> new ByteArrayInputStream(TWINS), false)).printed();
    assertNotSame(piped.get(0), piped.get(1));
  }

  @Test
  void linesAreCountedAcrossBuffers() {
    byte[] text = ("% comment\n".repeat(20_000) + "  ?").getBytes(StandardCharsets.UTF_8);
    assertEquals(
        "m:20001:3: unexpected character '?'",
        assertThrows(FlatZincException.class, () -> read(Source.ofBytes("m", text))).getMessage());
  }

  @Test
  void readingStopsWhenAsked() {
    assertThrows(
        CancellationException.class,
        () -> Program.read(Source.ofBytes("m", TWINS), () -> true, warning -> fail(warning)));
  }

  private static Program read(Source source) throws IOException {
    return Program.read(source, () -> false, warning -> fail(warning));
  }

  private static String nested(int levels) {
    return "solve :: " + "a(".repeat(levels) + ")".repeat(levels) + " satisfy;";
  }
}
