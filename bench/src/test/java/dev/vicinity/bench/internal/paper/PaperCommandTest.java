package dev.vicinity.bench.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PaperCommandTest {
  private final StringWriter output = new StringWriter();

  private int run(String line, String... more) {
    PrintWriter writer = new PrintWriter(output, true);
    return new CommandLine(new PaperCommand())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(writer)
        .setErr(writer)
        .execute(Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray(String[]::new));
  }

  @Test
  void runsSeveralExperimentsInChildJvms(@TempDir Path folder) throws IOException {
    Path csv = folder.resolve("figure.csv");
    int status =
        run(
            "figure5 first --tasks 40 --jobs 2 --seconds 200 --repeats 2 --warm-up 0.01 --csv",
            csv.toString(),
            "--jvm=-Xmx128m -XX:TieredStopAtLevel=1");
    String text = output.toString();
    assertEquals(0, status, text);
    assertTrue(text.contains("## First solution"), text);
    assertTrue(text.contains("a stand-in"), text);
    assertTrue(text.contains("200 s a run, less than the paper's 300 s"), text);
    assertLinesMatch(
        List.of("series,x,y", "FULL,40,[0-9.]+", "SELF,40,[0-9.]+", "Tuned,40,[0-9.]+"),
        Files.readAllLines(csv));
  }

  @Test
  void aChildThatDiesIsAnErrorAndNotAnUnsolvedRun() {
    assertEquals(1, run("first --tasks 40 --jvm=-Xmx1k"));
    assertTrue(output.toString().contains("the JVM of FULL ended before"), output.toString());
  }

  @Test
  void missingShopsAreReportedBeforeAnythingRuns(@TempDir Path empty) {
    assertEquals(1, run("table1 table2 --data", empty.toString()));
    assertTrue(output.toString().contains("give the data folder with --data"), output.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "--jobs 2, Missing required parameter",
    "table1 --seeds 0, --seeds must",
    "table1 --jobs 0, --jobs must",
    "table1 --seconds NaN, --seconds must",
    "table1 --warm-up -1, --warm-up must",
    "table1 --tasks 0, --tasks must",
    "table1 --csv f.csv, --csv needs figure5",
    "figure5 --csv absent/f.csv, --csv must"
  })
  void refusesBadUsage(String line, String message) {
    assertEquals(2, run(line));
    assertTrue(output.toString().startsWith(message), output.toString());
  }
}
