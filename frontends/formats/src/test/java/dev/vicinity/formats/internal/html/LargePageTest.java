package dev.vicinity.formats.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.Precedences;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class LargePageTest extends PageFixture {
  private static final long SEED = 7;

  private static TaskInstance tasks(int[] durations, List<ResourceColumn> resources) {
    int size = durations.length;
    return new TaskInstance(
        new TaskTable(
            TaskTable.numberedIds("t", size),
            durations,
            new int[size],
            TaskTable.noDeadlines(size),
            Precedences.none(size),
            resources,
            List.of()));
  }

  @Test
  void theLoadsOfAThousandResourcesEqualPlainSums() throws IOException {
    Random random = new Random(SEED);
    int[] durations = random.ints(40, 0, 12).toArray();
    int[] starts = random.ints(40, 0, 40).toArray();
    List<ResourceColumn> resources =
        IntStream.range(0, 1000)
            .mapToObj(i -> new ResourceColumn("r" + i, 99, random.ints(40, 0, 4).toArray()))
            .toList();
    show(tasks(durations, resources), Reports.starting(starts));
    long[][] sums = new long[resources.size()][52];
    for (int resource = 0; resource < sums.length; resource++) {
      for (int task = 0; task < starts.length; task++) {
        for (int time = starts[task]; time < starts[task] + durations[task]; time++) {
          sums[resource][time] += resources.get(resource).demands()[task];
        }
      }
    }
    assertEquals(
        Arrays.deepToString(sums).replace(" ", ""),
        browser.evaluate(
            "JSON.stringify(page.loads.resources.map(each =>"
                + " Array.from(indices(52), time => loadOf(each, page.chart.schedule).at(time))))"),
        "seed " + SEED);
    browser.evaluate("page.loads.list.scrollTop = 1e6");
    assertEquals(
        List.of("r999", "At: 20", "Load: " + sums[999][20]),
        browser.hoverLoad(999, 20.5).subList(0, 3),
        "seed " + SEED);
  }

  @Test
  void aHundredThousandTasksOpenKeepTheirPeakAndCanBeSearched() throws IOException {
    int size = 100_000;
    int[] durations = IntStream.range(0, size).map(task -> task == 77_776 ? 1 : 30).toArray();
    int[] demands = IntStream.range(0, size).map(task -> task == 77_776 ? 90 : 1).toArray();
    int[] starts = IntStream.range(0, size).map(task -> 3 * task).toArray();
    show(
        tasks(durations, List.of(new ResourceColumn("power", 100, demands))),
        Reports.starting(starts));
    assertEquals(10, browser.number("page.chart.lanes.count"));
    assertEquals(DENSE, browser.chartColour(140_000, 4.5));
    assertNotEquals(BLANK, browser.loadColour(0, 233_328.5, 0.9));
    assertEquals(BLANK, browser.loadColour(0, 232_000, 0.9));
    browser.element("search").sendKeys("t77777");
    List<String> peak =
        List.of("t77777", "Start: 233,328", "End: 233,329", "Duration: 1", "power: 90");
    assertEquals(peak, browser.tooltip());
    assertEquals("Load: 99", browser.hoverLoad(0, 233_328.5).get(2));
    browser.element("layout").findElement(By.cssSelector("[value=start]")).click();
    assertEquals(peak, browser.hoverChart(233_328.5, 77_776.5));
    browser.element("fit").click();
    assertNotEquals(BLANK, browser.chartColour(150_200, 50_066));
    browser
        .element("chart")
        .sendKeys("++" + Keys.ARROW_RIGHT.toString().repeat(9) + "+".repeat(10));
    assertTrue(browser.number("page.chart.distinctBars().length") > 0, "a zoom finds the tasks");
  }
}
