package dev.vicinity.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.Solver;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredecessorsTest extends ReaderFixture {
  private static String waitingFor(String cell) {
    return "id\tduration\tpredecessors\nlast\t1\t"
        + cell
        + "\n"
        + String.join(
            "\t2\t\n", "a", "b", "c", "a b", "b,c", "mix rye", "1", "3", "3SS", "234", "1234", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a, c|a/c",
        "1,3|1/3",
        "1 3|1/3",
        "mix rye c|mix rye/c",
        "a b|a b",
        "a b, c|a b/c",
        "b,c|b,c",
        "3SS|3SS",
        "a;1,3SS|a/1/3SS",
        "a FS, c fs+0|a/c",
        "3.0|3",
        "3,0|3"
      })
  void listsAreSplitAndAnExactIdWins(String cell, String ids) throws IOException {
    TaskTable table = read("a.csv", waitingFor(cell));
    assertEquals(
        ids,
        IntStream.range(0, table.precedences().count(0))
            .mapToObj(i -> table.ids()[table.precedences().predecessor(0, i)])
            .collect(Collectors.joining("/")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a b c|more than one way",
        "a,b,c|more than one way",
        "1,234|more than one way",
        "1FS+1,3|more than one way",
        "3SS+1|more than one way",
        "a FS+2d|the lag '+2d'",
        "a FS+1.5|the lag '+1.5'",
        "a FS+2147483646|past the limit",
        "a, mix rey|did you mean 'mix rye'?",
        "mix ry SS+1|did you mean 'mix rye'?"
      })
  void whatIsAmbiguousOrWrongIsRefused(String cell, String cause) {
    assertRefused("a.csv", waitingFor(cell), 2, "column 'predecessors': ");
    assertRefused("a.csv", waitingFor(cell), 2, cause);
  }

  @Test
  void theScheduleIsTheShortestThatKeepsEveryLink() throws IOException {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int[] durations = random.ints(4, 0, 6).toArray();
      int[] lags = random.ints(16, -3, 4).toArray();
      String[] types = new String[16];
      String separator = List.of(";", ", ", " ").get(seed % 3);
      StringBuilder text = new StringBuilder("id\tduration\tpredecessors\n");
      int[] earliest = new int[4];
      int makespan = 0;
      for (int task = 0; task < 4; task++) {
        text.append(task).append('\t').append(durations[task]).append('\t');
        for (int other = 0; other < task; other++) {
          int link = 4 * task + other;
          types[link] = List.of("FS", "SS", "FF", "SF").get(random.nextInt(4));
          text.append(other).append(random.nextBoolean() ? " " : "").append(types[link]);
          text.append(lags[link] < 0 ? "" : "+").append(lags[link]).append(separator);
          while (!holds(types[link], lags[link], other, task, earliest, durations)) {
            earliest[task]++;
          }
        }
        text.append('\n');
        makespan = Math.max(makespan, earliest[task] + durations[task]);
      }
      Model model =
          ((TaskInstance) InstanceFiles.read(file("a.csv", text.toString())))
              .model(new Goal.Makespan());
      Result result = Solver.solve(model);
      int[] starts = model.tasks().stream().mapToInt(result::start).toArray();
      for (int link = 0; link < 16; link++) {
        assertTrue(
            link % 4 >= link / 4
                || holds(types[link], lags[link], link % 4, link / 4, starts, durations),
            "seed " + seed);
      }
      assertEquals(
          makespan,
          model.tasks().stream().mapToInt(result::end).max().orElseThrow(),
          "seed " + seed);
    }
  }

  private static boolean holds(
      String type, int lag, int before, int after, int[] starts, int[] durations) {
    int end = starts[after] + durations[after];
    int endBefore = starts[before] + durations[before];
    return switch (type) {
      case "FS" -> starts[after] >= endBefore + lag;
      case "SS" -> starts[after] >= starts[before] + lag;
      case "FF" -> end >= endBefore + lag;
      default -> end >= starts[before] + lag;
    };
  }
}
