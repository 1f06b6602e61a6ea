package dev.vicinity.formats.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.write.TableCsv;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FamilyTest {
  private static final int TASKS = 5_000;

  /** Published figures name a family and a seed, so the tables must never change. */
  @ParameterizedTest
  @CsvSource({
    "NARROW,-1759033556",
    "WIDE,-1198206144",
    "TIGHT,1095032688",
    "INDUSTRIAL,1557955495"
  })
  void aSeedAlwaysGivesTheSameTable(Family family, int hash) throws IOException {
    assertEquals(hash, csv(family.generate(TASKS, 7)).hashCode());
    assertNotEquals(hash, csv(family.generate(TASKS, 8)).hashCode());
  }

  @ParameterizedTest
  @EnumSource(names = {"NARROW", "WIDE", "TIGHT"})
  void rowsAreSortedByReleaseAndDrawnFromTheStatedRanges(Family family) {
    TaskTable table = family.generate(TASKS, 1);
    assertSpans(1, 50, Arrays.stream(table.durations()));
    assertSpans(1, 5, Arrays.stream(table.resource("power").orElseThrow().demands()));
    assertTrue(
        IntStream.range(1, TASKS).allMatch(t -> table.releases()[t - 1] <= table.releases()[t]));
    assertEquals(family == Family.TIGHT, table.resources().get(0).hasCapacity());
  }

  @Test
  void narrowTasksHaveUpTo200OfSlack() {
    TaskTable table = Family.NARROW.generate(TASKS, 1);
    assertSpans(0, 200, IntStream.range(0, TASKS).map(task -> slack(table, task)));
  }

  @Test
  void wideTasksMayStartAnywhereUpToN() {
    TaskTable table = Family.WIDE.generate(TASKS, 1);
    for (int task = 0; task < TASKS; task++) {
      int release = table.releases()[task];
      assertTrue(1 <= release && slack(table, task) >= 0 && release + slack(table, task) <= TASKS);
    }
    double mean = IntStream.range(0, TASKS).map(task -> slack(table, task)).average().orElseThrow();
    assertEquals(TASKS / 4.0, mean, TASKS / 50.0);
  }

  @Test
  void tightTablesLoosenAFifthOfAFullSchedule() {
    TaskTable table = Family.TIGHT.generate(TASKS, 1);
    ResourceColumn power = table.resources().get(0);
    int[] load = new int[Arrays.stream(table.deadlines()).max().orElseThrow()];
    int[] fixed = IntStream.range(0, TASKS).filter(task -> slack(table, task) == 0).toArray();
    for (int task : fixed) {
      for (int time = table.releases()[task]; time < table.deadlines()[task]; time++) {
        load[time] += power.demands()[task];
      }
    }
    assertEquals(30, power.capacity());
    assertEquals(30, Arrays.stream(load).max().orElseThrow());
    assertEquals(0.8, (double) fixed.length / TASKS, 0.03);
  }

  @Test
  void industrialTablesHaveEightResourcesForwardLinksAndNoDeadlines() {
    TaskTable table = Family.INDUSTRIAL.generate(TASKS, 1);
    assertEquals(8, table.resources().size());
    assertTrue(table.resources().stream().allMatch(resource -> resource.capacity() >= 5));
    assertFalse(table.precedences().isEmpty());
    for (int task = 0; task < TASKS; task++) {
      assertEquals(TaskTable.NO_DEADLINE, table.deadlines()[task]);
      for (int i = 0; i < table.precedences().count(task); i++) {
        assertTrue(table.precedences().predecessor(task, i) < task);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void sizesRunFromOneToTheLimit(Family family) {
    assertEquals(1, family.generate(1, 0).size());
    assertThrows(IllegalArgumentException.class, () -> family.generate(0, 0));
    assertThrows(IllegalArgumentException.class, () -> family.generate(10_000_001, 0));
  }

  private static int slack(TaskTable table, int task) {
    return table.deadlines()[task] - table.durations()[task] - table.releases()[task];
  }

  private static void assertSpans(int low, int high, IntStream values) {
    IntSummaryStatistics range = values.summaryStatistics();
    assertEquals(List.of(low, high), List.of(range.getMin(), range.getMax()));
  }

  private static String csv(TaskTable table) throws IOException {
    StringWriter out = new StringWriter();
    TableCsv.write(table, out);
    return out.toString();
  }
}
