package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of problem is stopped by the clock, and replayed from its work alone. */
class ReplayTest {
  @TempDir Path scratch;

  private final Random random = new Random(5);

  @ParameterizedTest
  @CsvSource({"industrial, 400, makespan", "narrow, 6000, peak:power", "wide, 900, peak:power"})
  void aGeneratedTableReplays(String family, int tasks, String goal) throws IOException {
    String table = Run.of("generate", family, "--tasks", tasks).expect(0).out();
    assertReplays("tasks.csv", table, "--minimize " + goal);
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 60})
  void aJobShopReplays(int size) throws IOException {
    List<Integer> route = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    StringBuilder text = new StringBuilder(size + " " + size + "\n");
    for (int job = 0; job < size; job++) {
      Collections.shuffle(route, random);
      route.forEach(machine -> text.append(machine + " " + draw(1, 99) + " "));
      text.append('\n');
    }
    assertReplays("shop.jobshop", text, "--seed 3");
  }

  @Test
  void aProjectWithMaximumDelaysReplays() throws IOException {
    int tasks = 60;
    StringBuilder text = new StringBuilder(tasks + " 2 0 0\n0 1 0\n");
    for (int task = 1; task <= tasks; task++) {
      String link = task % 2 == 1 ? (task + 1) + " [1]" : (task - 1) + " [-12]";
      text.append(task + " 1 2 " + (tasks + 1) + " " + link.replace(" ", " [9] ") + "\n");
    }
    text.append((tasks + 1) + " 1 0\n");
    for (int task = 0; task <= tasks + 1; task++) {
      boolean dummy = task == 0 || task > tasks;
      text.append(
          task + " 1 " + (dummy ? "0 0 0" : draw(1, 9) + " " + draw(1, 7) + " " + draw(1, 7)));
      text.append('\n');
    }
    assertReplays("project.sch", text.append("10 10\n"), "--seed 3");
  }

  @Test
  void binPackingReplays() throws IOException {
    assertReplays("items.bpp", "200\n1000\n" + lines(200, () -> "" + draw(250, 420)), "--seed 3");
  }

  @Test
  void stripPackingReplays() throws IOException {
    String boxes = lines(60, () -> draw(20, 400) + " " + draw(20, 400));
    assertReplays("boxes.strip", "60\n1000\n" + boxes, "--seed 3");
  }

  @Test
  void colouringReplays() throws IOException {
    Supplier<String> edge =
        () -> {
          int from = draw(0, 99);
          return "e " + (from + 1) + " " + ((from + draw(1, 99)) % 100 + 1);
        };
    assertReplays("graph.col", "p edge 100 3000\n" + lines(3000, edge), "--seed 3");
  }

  private int draw(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  private static String lines(int count, Supplier<String> line) {
    return Stream.generate(line).limit(count).collect(Collectors.joining("\n", "", "\n"));
  }

  /** The limit grows until it leaves time for an answer, so a slow machine tests the same thing. */
  private void assertReplays(String name, CharSequence text, String options) throws IOException {
    Path file = Files.writeString(scratch.resolve(name), text);
    Map<String, String> stopped = Map.of();
    for (double seconds = 0.25; !stopped.containsKey("/objective"); seconds *= 2) {
      assertTrue(seconds < 60, "no answer");
      Run run = Run.of("solve", file, options, "--json --time-limit " + seconds);
      stopped = run.status() == 4 ? Map.of() : lasting(run.expect(0).json());
    }
    for (int threads : new int[] {1, 2, 8}) {
      String replay = "--json --threads " + threads + " --work-limit " + stopped.get("/stats/work");
      assertEquals(stopped, lasting(Run.of("solve", file, options, replay).expect(0).json()));
    }
  }

  private static Map<String, String> lasting(Map<String, String> json) {
    Map<String, String> kept = new HashMap<>(json);
    kept.keySet().removeIf(key -> key.endsWith("Seconds") || key.endsWith("/parallelWaves"));
    return kept;
  }
}
