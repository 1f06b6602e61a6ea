package dev.vicinity.formats.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.write.Milestone;
import dev.vicinity.formats.internal.write.Reason;
import dev.vicinity.formats.internal.write.Report;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

class SchedulePageTest extends PageFixture {
  private static final String HOUSE =
      """
      id,duration,release,deadline,predecessors,crew,crane
      capacity,,,,,3,
      pour,6,,14,dig,3,
      dig,4,,,,2,
      wire,3,5,,dig SS+2,1,7
      """;

  private void showHouse() throws IOException {
    show(read("house.csv", HOUSE, "crane"), Reports.starting(4, 0, 11));
  }

  @Test
  void theHeaderGivesTheRunsFigures() throws IOException {
    showHouse();
    assertEquals(List.of("plan", "feasible"), browser.texts("#title, #status"));
    assertEquals(
        List.of("makespan: 200", "bound: 150", "gap: 25%", "tasks: 3", "time: 1.50 s"),
        browser.facts("#figures"));
  }

  @Test
  void aBarCoversItsTimesAndTellsThem() throws IOException {
    showHouse();
    assertEquals(BLANK, browser.chartColour(3.7, 1.8));
    assertEquals(BLUE, browser.chartColour(4.1, 1.8));
    assertEquals(BLUE, browser.chartColour(9.9, 1.8));
    assertEquals(BLANK, browser.chartColour(10.1, 1.8));
    assertEquals("207,63,50,255", browser.chartColour(14.05, 1.5));
    assertEquals(
        List.of(
            "pour", "Start: 4", "End: 10", "Duration: 6", "Deadline: 14", "crew: 3", "After: dig"),
        browser.hoverChart(7, 1.5));
    assertEquals(
        List.of(
            "wire",
            "Start: 11",
            "End: 14",
            "Duration: 3",
            "Release: 5",
            "crew: 1",
            "crane: 7",
            "After start of: dig, lag 2"),
        browser.hoverChart(12, 2.5));
    assertEquals(List.of(), browser.hoverChart(7, 0.5));
    assertEquals(
        List.of("crane", "At: 12", "Load: 7", "Capacity: no limit", "Peak: 7"),
        browser.hoverLoad(1, 12.5));
  }

  @Test
  void buttonsKeysWheelAndDragMoveTheView() throws IOException {
    showHouse();
    String range = "byId('range').textContent";
    browser.element("zoom-in").click();
    assertEquals("4 to 10", browser.evaluate(range));
    browser.element("chart").sendKeys(Keys.ARROW_RIGHT);
    assertEquals("5 to 11", browser.evaluate(range));
    browser.actions().dragAndDropBy(browser.element("chart"), 500, 0).perform();
    assertEquals("2 to 8", browser.evaluate(range));
    browser.element("chart").sendKeys("0");
    assertEquals("", browser.evaluate(range));
    browser
        .actions()
        .scrollFromOrigin(ScrollOrigin.fromElement(browser.element("chart")), 0, -300)
        .perform();
    assertTrue(browser.number("page.chart.x.length") < 7);
    assertEquals("pour", browser.hoverChart(7, 1.5).get(0));
    browser.element("fit").click();
    assertEquals("", browser.evaluate(range));
  }

  @Test
  void rowsCanFollowTheFileOrBeShared() throws IOException {
    showHouse();
    browser.element("layout").findElement(By.cssSelector("[value=file]")).click();
    assertEquals("pour", browser.hoverChart(7, 0.5).get(0));
    browser.element("layout").findElement(By.cssSelector("[value=packed]")).click();
    assertEquals(1, browser.number("page.chart.lanes.count"));
    assertEquals("wire", browser.hoverChart(12, 0.5).get(0));
  }

  @Test
  void aJobShopHasARowForEachMachine() throws IOException {
    show(read("shop.jobshop", "2 2\n0 5 1 3\n1 4 0 6\n"), Reports.starting(0, 5, 0, 5));
    assertEquals(
        List.of("J2.2", "Start: 5", "End: 11", "Duration: 6", "M0: 1", "After: J2.1"),
        browser.hoverChart(8, 0.5));
    assertEquals("J1.2", browser.hoverChart(7, 1.5).get(0));
    assertEquals(ORANGE, browser.chartColour(3, 1.5));
  }

  @Test
  void propagationShowsWindowsAndTheLoadTheyForce() throws IOException {
    Instance instance =
        read(
            "windows.csv",
            "id,duration,deadline,predecessors,crew\ncapacity,,,,5\na,4,,,2\nb,3,9,a,1\nc,1,,,1\n");
    show(instance, Reports.propagated((ScheduleInstance) instance));
    assertEquals(
        List.of("a", "Earliest start: 0", "Latest start: 2", "Duration: 4", "crew: 2"),
        browser.hoverChart(5.5, 0.5));
    assertEquals("Load: 0", browser.hoverLoad(0, 1.5).get(2));
    assertEquals("Load: 2", browser.hoverLoad(0, 2.5).get(2));
  }

  @Test
  void aConflictShowsItsMessageAndOnlyItsTasks() throws IOException {
    Instance instance =
        read(
            "oven.csv",
            "id,duration,release,deadline,oven\ncapacity,,,,1\nidle,1,20,,\nrye,5,0,9,1\nspelt,5,1,9,1\n");
    show(instance, Report.ofMisfits("tasks", new Reason(List.of("spelt", "rye"), "too much"), 0));
    assertEquals(
        List.of("infeasible", "too much", "spelt", "rye"),
        browser.texts("#status, #conflict-message, #conflict-ids li"));
    assertEquals(2, browser.number("page.chart.lanes.count"));
    assertEquals(
        List.of("spelt", "Duration: 5", "Release: 1", "Deadline: 9", "oven: 1"),
        browser.hoverChart(8.5, 1.5));
    assertEquals("Load: 2", browser.hoverLoad(0, 1.5).get(2));
    assertEquals("207,63,50,255", browser.loadColour(0, 4.5, 0.8));
  }

  @Test
  void aRunWithNoAnswerHasNoChart() throws IOException {
    for (Instance instance : Arrays.asList(null, read("house.csv", HOUSE))) {
      show(instance, Report.ofUnstarted("tasks", 0, 0));
      assertEquals("unknown", browser.element("status").getText());
      assertFalse(browser.element("drawing").isDisplayed());
    }
  }

  @Test
  void timesMaySpanTheWholeRangeOfValues() throws IOException {
    Instance instance =
        read(
            "far.csv",
            "id,duration,release,crew\ncapacity,,,2000000000\nfirst,0,-2000000000,\nlast,5,2000000000,2000000000\n");
    show(instance, Reports.starting(-2_000_000_000, 2_000_000_000));
    assertEquals("Start: -2,000,000,000", browser.hoverChart(-2e9, 0.5).get(1));
    browser.element("search").sendKeys("LAST");
    assertEquals("End: 2,000,000,005", browser.hoverChart(2e9 + 4.5, 1.5).get(2));
    assertEquals("Load: 2,000,000,000", browser.hoverLoad(0, 2e9 + 4.5).get(2));
    assertEquals("Load: 0", browser.hoverLoad(0, 2e9 + 5.5).get(2));
  }

  @Test
  void progressTellsTheBestAndTheBoundOfEachMoment() throws IOException {
    List<Milestone> progress =
        List.of(
            new Milestone(0.1, OptionalInt.empty(), OptionalInt.of(100)),
            new Milestone(0.5, OptionalInt.of(260), OptionalInt.of(120)),
            new Milestone(1.2, OptionalInt.of(200), OptionalInt.of(150)));
    Instance instance = read("house.csv", HOUSE);
    show("plan", instance, Reports.solved(instance), progress);
    browser.actions().moveToElement(browser.element("progress")).perform();
    assertEquals(List.of("After 0.50 s", "Best answer: 260", "Bound: 120"), browser.tooltip());
  }
}
