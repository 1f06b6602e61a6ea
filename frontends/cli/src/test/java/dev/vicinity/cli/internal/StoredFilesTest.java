package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with the first release must open whole in this one. */
class StoredFilesTest {
  private static final Path STORED = Run.ROOT.resolve("frontends/cli/src/test/stored/1");

  @TempDir Path copy;

  @BeforeEach
  void copyTheFiles() throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, copy.resolve(STORED.relativize(file).toString()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"answer.json", "answer.csv"})
  void theTableHasItsOptimumAndItsAnswersHold(String name) {
    Path table = copy.resolve("table.csv");
    Path calendar = copy.resolve("calendar.csv");
    Run solved = Run.of("solve", table, "--json --unit days --calendar", calendar).expect(0);
    assertEquals(List.of("sand", "prime", "=coat", "façade"), solved.column("id"));
    assertEquals(11, solved.number("/objective"));
    Run.of("check", table, copy.resolve(name), "--unit days --calendar", calendar).expect(0);
    Run resumed =
        Run.of(
            "solve",
            table,
            "--json --work-limit 0 --unit days --calendar",
            calendar,
            "--start-from",
            copy.resolve(name));
    assertEquals(
        new Run(0, read("answer.json"), "").column("start"), resumed.expect(0).column("start"));
  }

  @Test
  void theBatchResumesWithEveryAnswerKept() {
    String before = read("batch/results.csv");
    Run run =
        Run.of(
            "batch",
            copy.resolve("plans"),
            "--json --work-limit 100000 --seed 3 --output",
            copy.resolve("batch"));
    assertEquals(4, run.expect(2).number("/kept"));
    assertEquals(
        withoutErrorTimes(before),
        withoutErrorTimes(read("batch/results.csv").replace(copy + "/", "")));
    Run.of("check", copy.resolve("plans/north/a.csv"), copy.resolve("batch/north-a.csv.json"))
        .expect(0);
    Run.of("check", copy.resolve("plans/vans.bpp"), copy.resolve("batch/vans.bpp.json")).expect(0);
  }

  /** An error is tried again, so its time and wording are this release's. */
  private static String withoutErrorTimes(String table) {
    return table.replaceAll(",error,.*", ",error");
  }

  private String read(String name) {
    try {
      return Files.readString(copy.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
