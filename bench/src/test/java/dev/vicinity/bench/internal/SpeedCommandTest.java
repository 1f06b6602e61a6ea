package dev.vicinity.bench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpeedCommandTest {
  private static final String JVM = "--jvm=-Xmx256m -XX:+UseParallelGC -XX:TieredStopAtLevel=1";

  @TempDir Path folder;

  private static String run(int status, String... options) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text, true);
    String[] line =
        Stream.concat(Stream.of("speed", "--quick", JVM), Stream.of(options))
            .toArray(String[]::new);
    assertEquals(
        status, Bench.commandLine().setOut(writer).setErr(writer).execute(line), text::toString);
    return text.toString();
  }

  @Test
  void everyRowStandsBesideItsTarget() {
    String text = run(0, "--cap", "60");
    List<String> targets =
        Pattern.compile(", target (.*) (met|MISSED|undecided)")
            .matcher(text)
            .results()
            .map(match -> match.group(1).replace("at most ", "<"))
            .toList();
    assertEquals(
        "150x <3x 100x 20x <12x <11x <12x <11x <400 bytes <400 bytes <1.03x",
        String.join(" ", targets),
        text);
    assertFalse(text.contains("capped"), text);
    // The table has four ints and a name a task, and the solver at least two bounds and a start.
    Matcher heap = Pattern.compile("narrow, with (\\d+) bytes of input: (\\d+)").matcher(text);
    assertTrue(heap.find(), text);
    int input = Integer.parseInt(heap.group(1));
    assertTrue(input > 16 && input < 128 && Integer.parseInt(heap.group(2)) > input + 12, text);
  }

  @Test
  void pluginDivesToTheReferenceSolutionInsideChoco() {
    String text = run(0, "--rows", "plugin", "--cap", "60");
    assertTrue(text.contains("Choco 6 with Vicinity against Choco 6: "), text);
    assertFalse(text.contains("capped"), text);
  }

  @Test
  void curveHasAPointForEachContenderAndSize() throws IOException {
    Path csv = folder.resolve("curve.csv");
    run(0, "--rows", "curve", "--curve-cap", "60", "--csv", csv.toString());
    Stream<String> points =
        Stream.of("Vicinity", "Floor", "Choco 4 SELF", "Choco 4 FULL", "Choco 6", "CP-SAT")
            .flatMap(series -> Stream.of(series + ",50", series + ",100"));
    assertEquals(
        Stream.concat(Stream.of("series,x,y"), points).toList(),
        Files.readAllLines(csv).stream()
            .map(line -> line.replaceAll(",\\d+\\.\\d+$", ""))
            .toList());
  }

  @Test
  void badOptionsAreRefusedBeforeAnythingRuns() {
    String csv = folder.resolve("absent/curve.csv").toString();
    assertTrue(run(2, "--cap", "0").startsWith("a cap must be at least 1 second"));
    assertTrue(run(2, "--csv", csv).startsWith("--csv needs curve"));
    assertTrue(run(2, "--rows", "curve", "--csv", csv).startsWith("cannot write " + csv));
  }
}
