package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with dates and links, and tables past the limit, through the whole command. */
class PlannersFilesTest {
  private static final String LINKED =
      """
      Task;Duration (days);Earliest start;Depends on;crew
      capacity;;;;1
      dig;2;23.03.2026;;1
      pour;3 days;;dig FS+2d;1
      cure;1;;pour FF+1;
      """;

  @TempDir Path folder;

  @Test
  void aCalendarsBareEndGetsANote() throws IOException {
    assertTrue(
        closed("28.03.2026;29.03.2026").expect(0).err().contains("'29.03.2026' means 00:00"));
    assertFalse(closed("28.03.2026;29.03.2026 24:00").expect(0).err().contains("means 00:00"));
  }

  @Test
  void theTableDoesNotSettleTheCalendarsDayAndMonth() throws IOException {
    String err = closed("03.04.2026;07.04.2026").expect(2).err();
    assertTrue(err.contains("c.csv:2: column 'from': '03.04.2026' could be"), err);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.json"})
  void aDatedAnswerWithLinksIsCheckedAndRepaired(String name) throws IOException {
    Path tasks = Files.writeString(folder.resolve("a.csv"), LINKED);
    Path plan = folder.resolve(name);
    Run.of("solve", tasks, "--unit days --output", plan).expect(0);
    Run.of("check", tasks, plan, "--unit days").expect(0);
    Files.writeString(tasks, LINKED.replace("23.03", "24.03").replace("+2d", "+3d"));
    String faults = Run.of("check", tasks, plan, "--unit days").expect(3).out();
    assertTrue(faults.contains("dig") && faults.contains("pour"), faults);
    Run repaired = Run.of("solve", tasks, "--unit days --json --start-from", plan).expect(0);
    assertEquals(List.of("2026-03-24", "2026-03-29", "2026-04-01"), repaired.column("start"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "a.csv.gz"})
  void tooManyTasksAreNotBlamedOnTheHeap(String name) throws IOException {
    Path file = folder.resolve(name);
    byte[] rows = "a,1\n".repeat(100_000).getBytes(StandardCharsets.UTF_8);
    try (OutputStream raw = Files.newOutputStream(file);
        OutputStream out = name.endsWith("gz") ? new GZIPOutputStream(raw) : raw) {
      out.write("id,duration\nb,1\n".getBytes(StandardCharsets.UTF_8));
      for (int block = 0; block < 100; block++) {
        out.write(rows);
      }
    }
    String err = Run.ofProcess(Run.jvm("-Xmx32m", "solve", file), folder).expect(2).err();
    assertTrue(err.contains(":10000002: past the limit of 10,000,000 tasks"), err);
  }

  private Run closed(String period) throws IOException {
    Path tasks = Files.writeString(folder.resolve("a.csv"), LINKED);
    String text = "resource;from;to;capacity\n*;" + period + ";0\n";
    return Run.of(
        "solve", tasks, "--unit days --calendar", Files.writeString(folder.resolve("c.csv"), text));
  }
}
