package dev.vicinity.formats.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.Lags;
import dev.vicinity.formats.internal.table.Period;
import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.text.Dialect;
import dev.vicinity.solver.Solver;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalendarPageTest extends PageFixture {
  private static final String SHADED = "217,221,228,255";

  private TaskInstance dated(LocalDateTime origin, ChronoUnit unit) throws IOException {
    Instance plain = read("plan.csv", "id,duration,crew\ncapacity,,3\na,2,1\nb,40,2\n");
    return new TaskInstance(
        ((TaskInstance) plain).table(),
        Lags.NONE,
        List.of(),
        new TimeAxis(origin, unit),
        List.of(new Period(0, 10, 20, 0), new Period(0, 20, 30, 5)),
        Dialect.PLAIN);
  }

  private static Object tickLabels() {
    return browser.evaluate("ticksOf(page.chart.x, 4, page.chart.clock).map(tick => tick[1])");
  }

  @Test
  void hoursStayOnTheWallClockWhileTheViewersZoneChangesToSummerTime() throws IOException {
    show(dated(LocalDateTime.of(2027, 3, 14, 1, 0), ChronoUnit.HOURS), Reports.starting(0, 30));
    assertNotEquals(0, browser.number("new Date().getTimezoneOffset()"));
    assertEquals(
        List.of(
            "a",
            "Start: 2027-03-14 01:00",
            "End: 2027-03-14 03:00",
            "Duration: 2 hours",
            "crew: 1"),
        browser.hoverChart(1, 0.5));
    assertEquals(List.of("2027-03-15", "2027-03-16"), tickLabels());
  }

  @Test
  void daysAreTickedByTheMonthAndCapacityFollowsTheCalendar() throws IOException {
    show(dated(LocalDateTime.of(2027, 12, 20, 0, 0), ChronoUnit.DAYS), Reports.starting(0, 30));
    assertEquals(
        List.of("end: 2028-07-07", "makespan: 200 days"), browser.facts("#figures").subList(0, 2));
    assertEquals(List.of("2028-01", "2028-02"), tickLabels());
    assertEquals(
        List.of("crew", "At: 2027-12-29", "Load: 0", "Capacity: 3", "Peak: 2"),
        browser.hoverLoad(0, 9.5));
    assertEquals("Capacity: 0", browser.hoverLoad(0, 10.5).get(3));
    assertEquals("Capacity: 5", browser.hoverLoad(0, 20.5).get(3));
    assertEquals("Capacity: 3", browser.hoverLoad(0, 30.5).get(3));
    assertEquals(SHADED, browser.loadColour(0, 15.5, 0.5));
    assertEquals(BLANK, browser.loadColour(0, 25.5, 0.5));
  }

  @Test
  void secondsShowInLabelsAndTicks() throws IOException {
    show(
        dated(LocalDateTime.of(2040, 1, 1, 0, 0, 10), ChronoUnit.SECONDS), Reports.starting(0, 30));
    assertEquals(
        List.of("Start: 2040-01-01 00:00:10", "End: 2040-01-01 00:00:12", "Duration: 2 seconds"),
        browser.hoverChart(1, 0.5).subList(1, 4));
    assertEquals(List.of("00:00:30", "00:01:00"), tickLabels());
  }

  /** A script's own numbers are 256 apart at this size. */
  @Test
  void timesOf64BitsAreShownToTheLastDigit() throws IOException {
    Instance plan = read("plan.csv", "id,duration,release\na,70,1790000000000000007\n");
    Formulation problem = plan.formulate(Goal.MAKESPAN);
    show(plan, problem.report(Solver.solve(problem.model()), 0, 0));
    assertEquals("makespan: 1,790,000,000,000,000,077", browser.facts("#figures").get(0));
    assertEquals(
        List.of(
            "Start: 1,790,000,000,000,000,007", "End: 1,790,000,000,000,000,077", "Duration: 70"),
        browser.hoverChart(1, 0.5).subList(1, 4));
    assertEquals(List.of("1,790,000,000,000,000,050"), tickLabels());
  }

  @Test
  void aShutdownIsShownOnItsOwnMachine() throws IOException {
    ScheduleInstance shop = (ScheduleInstance) read("shop.jobshop", "2 2\n0 5 1 3\n1 4 0 6\n");
    show(shop.withCalendar(List.of(new Period(1, 8, 10, 0))), Reports.starting(0, 5, 0, 5));
    assertEquals("Capacity: 1", browser.hoverLoad(0, 8.5).get(3));
    assertEquals("Capacity: 0", browser.hoverLoad(1, 8.5).get(3));
  }
}
