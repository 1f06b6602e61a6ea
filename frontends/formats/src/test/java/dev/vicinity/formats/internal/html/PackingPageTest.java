package dev.vicinity.formats.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.vicinity.formats.internal.instance.BinInstance;
import dev.vicinity.formats.internal.instance.StripInstance;
import dev.vicinity.formats.internal.table.TaskTable;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackingPageTest extends PageFixture {
  @Test
  void aStripIsDrawnAsRectanglesFromTheBottomUp() throws IOException {
    show(
        read("sheet.strip", "2\n100\n60 70\n35 20\n"),
        Reports.stated(List.of("x", "y"), new int[] {0, 60}, new int[] {0, 10}));
    assertEquals(BLUE, browser.chartColour(58, -68));
    assertEquals(ORANGE, browser.chartColour(93, -12));
    assertEquals(
        List.of("2", "x: 60", "y: 10", "Width: 35", "Height: 20"), browser.hoverChart(70, -28));
    assertEquals(List.of(), browser.hoverChart(70, -5));
  }

  @Test
  void aBinIsFilledByItsItems() throws IOException {
    show(
        new BinInstance(new int[] {3, 6, 4}, 10),
        Reports.stated(List.of("bin"), new int[] {2, 1, 2}));
    assertEquals(ORANGE, browser.chartColour(6.9, 1.5));
    assertNotEquals(ORANGE, browser.chartColour(7.1, 1.5));
    assertEquals(
        List.of("Item 1", "Weight: 3", "Bin: 2", "Bin holds: 7 of 10"), browser.hoverChart(5, 1.5));
  }

  @Test
  void verticesAreGroupedByColour() throws IOException {
    show(
        read("path.col", "p edge 3 2\ne 1 2\ne 2 3\n"),
        Reports.stated(List.of("colour"), new int[] {1, 2, 1}));
    assertEquals(
        List.of("Vertex 3", "Colour: 1", "Vertices of that colour: 2"),
        browser.hoverChart(1.5, 0.5));
    assertEquals(ORANGE, browser.chartColour(0.5, 1.5));
  }

  @Test
  void aStripOfManyBoxesIsShadedAndCanBeSearched() throws IOException {
    int size = 20_000;
    int[] sides = IntStream.range(0, size).map(box -> 10).toArray();
    show(
        new StripInstance(List.of(TaskTable.numberedIds("", size)), sides, sides, 200),
        Reports.stated(
            List.of("x", "y"),
            IntStream.range(0, size).map(box -> box % 10 * 10).toArray(),
            IntStream.range(0, size).map(box -> box / 10 * 10).toArray()));
    assertEquals(DENSE, browser.chartColour(50, -9000));
    assertNotEquals(DENSE, browser.chartColour(150, -9000));
    browser.element("search").sendKeys("12346");
    assertEquals("12346", browser.hoverChart(55, -12345).get(0));
  }
}
