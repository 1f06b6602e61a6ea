package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a JVM of its own can show. */
class ProcessTest {
  @TempDir Path folder;

  @Test
  void outputIsUtf8UnderAnyLocaleAndNothingElseIsPrinted() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "ID,duration\nbéton,2\n掘る,3\n");
    Run run = solve("-Duser.language=tr", file).expect(0);
    assertEquals(List.of("béton", "掘る"), run.column("id"));
    assertEquals("", run.err());
  }

  @Test
  void aHeapThatIsTooSmallSaysHowToRaiseIt() throws IOException {
    Run run = solve("-Xmx16m", Run.generated(folder, "tight", 400_000, 0)).expect(2);
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains("JAVA_OPTS=-Xmx1g"), run.err());
  }

  /** An array for each of these columns would take 80 MB. */
  @Test
  void aSparseTableTakesMemoryForItsFilledCellsAlone() throws IOException {
    int columns = 2_000;
    StringBuilder table = new StringBuilder("id,duration");
    IntStream.range(0, columns).forEach(column -> table.append(",r").append(column));
    table.append("\ncapacity,").append(",1".repeat(columns)).append('\n');
    StringBuilder answer = new StringBuilder("id,start\n");
    for (int row = 0; row < 5 * columns; row++) {
      table.append(row).append(",1").append(",".repeat(row % columns)).append(",1");
      table.append(",".repeat(columns - 1 - row % columns)).append('\n');
      answer.append(row).append(',').append(row / columns).append('\n');
    }
    Path problem = Files.writeString(folder.resolve("a.csv"), table);
    Path plan = Files.writeString(folder.resolve("plan.csv"), answer);
    Run run = Run.ofProcess(Run.jvm("-Xmx32m", "check", problem, plan), folder).expect(0);
    assertEquals("valid: makespan 5\n", run.out());
  }

  private Run solve(String flag, Path file) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder process =
        new ProcessBuilder(java, flag, Main.class.getName(), "solve", file.toString(), "--json");
    process.environment().clear();
    process.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    process.environment().put("LC_ALL", "C");
    return Run.ofProcess(process, folder);
  }
}
