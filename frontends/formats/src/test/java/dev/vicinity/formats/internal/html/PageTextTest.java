package dev.vicinity.formats.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.Lags;
import dev.vicinity.formats.internal.table.Precedences;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.write.Reason;
import dev.vicinity.formats.internal.write.Report;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PageTextTest extends PageFixture {
  private static final List<String> HOSTILE =
      List.of(
          "</script><img src=x onerror=\"window.ran=1\">",
          "<!--<script>",
          "line\u2028break\u2029 \\u0041 \t",
          "\"quoted\" 'twice' `${window.ran=1}` &amp;",
          "🏗️ משימה \u202eevil",
          "__proto__",
          "{{data}} {{script}} $1");
  private static final String ALL = String.join(" ", HOSTILE);

  private static TaskInstance hostileTasks() {
    int size = HOSTILE.size();
    int[] ones = IntStream.range(0, size).map(task -> 1).toArray();
    Precedences.Builder chain = new Precedences.Builder();
    IntStream.range(0, size).forEach(task -> chain.add((task + 1) % size, task));
    TaskTable table =
        new TaskTable(
            HOSTILE.toArray(String[]::new),
            ones,
            new int[size],
            TaskTable.noDeadlines(size),
            chain.build(size),
            List.of(new ResourceColumn(ALL, 1, ones), new ResourceColumn("__proto__", 2, ones)),
            List.of());
    return new TaskInstance(table, Lags.NONE, List.of(ALL));
  }

  @Test
  void idsAndNamesStayTextInTheChart() throws IOException {
    show(ALL, hostileTasks(), Reports.starting(0, 1, 2, 3, 4, 5, 6), List.of());
    assertEquals(List.of(ALL, "Note: " + ALL), browser.texts("#title, #notes li"));
    assertTrue(browser.texts("#legend bdi").contains(ALL));
    for (int task = 0; task < HOSTILE.size(); task++) {
      List<String> tooltip = browser.hoverChart(task + 0.5, task + 0.5);
      assertEquals(HOSTILE.get(task), tooltip.get(0));
      assertEquals(
          List.of(
              ALL + ": 1", "__proto__: 1", "After: " + HOSTILE.get((task + 1) % HOSTILE.size())),
          tooltip.subList(4, 7));
    }
    browser.element("search").sendKeys("__proto__");
    assertEquals("__proto__", browser.tooltip().get(0));
    assertNothingRan();
  }

  @Test
  void idsAndMessagesStayTextInAConflict() throws IOException {
    show(hostileTasks(), Report.ofMisfits("tasks", new Reason(HOSTILE, ALL), 0));
    assertEquals(List.of(ALL), browser.texts("#conflict-message"));
    assertEquals(HOSTILE, browser.texts("#conflict-ids li"));
    assertNothingRan();
  }

  private static void assertNothingRan() {
    assertEquals(false, browser.evaluate("'ran' in window"));
    assertEquals(2, browser.number("document.querySelectorAll('img, script').length"));
    assertEquals(0, browser.number("performance.getEntriesByType('resource').length"));
  }
}
