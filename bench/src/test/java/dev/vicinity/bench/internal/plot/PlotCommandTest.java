package dev.vicinity.bench.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import picocli.CommandLine;

class PlotCommandTest {
  private final StringWriter errors = new StringWriter();
  private Path csv;
  private Path svg;

  @BeforeEach
  void nameFiles(@TempDir Path folder) {
    csv = folder.resolve("points.csv");
    svg = folder.resolve("chart.svg");
  }

  /** Slashes part the rows. */
  private int plot(String rows, String... options) throws IOException {
    Files.writeString(csv, "series,x,y\n" + rows.replace('/', '\n'));
    List<String> arguments = new ArrayList<>(List.of(csv.toString(), svg.toString()));
    arguments.addAll(List.of(options));
    return new CommandLine(new PlotCommand())
        .setErr(new PrintWriter(errors, true))
        .execute(arguments.toArray(String[]::new));
  }

  private List<Element> elements(String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(svg.toFile())
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private Element text(String words) throws Exception {
    return elements("text").stream()
        .filter(each -> each.getTextContent().equals(words))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void pointsAreJoinedInOrderAtTheirTicks() throws Exception {
    assertEquals(0, plot("a,1e6,10/a,1000,0.001/a,1e4,0.1", "--log"));
    String[] path = elements("polyline").get(0).getAttribute("points").split("[ ,]", -1);
    List<String> labels = List.of("1,000", "0.001", "10,000", "0.1", "1,000,000", "10");
    for (int i = 0; i < labels.size(); i++) {
      double tick = Double.parseDouble(text(labels.get(i)).getAttribute(i % 2 == 0 ? "x" : "y"));
      assertEquals(tick, Double.parseDouble(path[i]), 5, labels.get(i));
    }
    assertTrue(Double.parseDouble(text("a").getAttribute("x")) > Double.parseDouble(path[4]));
  }

  @Test
  void aProjectionIsDashedInTheColourOfItsMeasurement() throws Exception {
    assertEquals(
        0, plot("a measured,1,1/a measured,2,2/b,1,1/b,2,1/a projected,1,1/a projected,8,6"));
    // Each line is followed by its copy in the legend.
    List<Element> lines = elements("polyline");
    assertFalse(lines.get(0).hasAttribute("stroke-dasharray"));
    assertTrue(lines.get(4).hasAttribute("stroke-dasharray"));
    assertEquals(lines.get(0).getAttribute("stroke"), lines.get(4).getAttribute("stroke"));
    assertNotEquals(lines.get(0).getAttribute("stroke"), lines.get(2).getAttribute("stroke"));
  }

  @Test
  void aSinglePointIsAMarker() throws Exception {
    assertEquals(0, plot("alone,5,5", "--log"));
    assertEquals(List.of(), elements("polyline"));
    assertEquals(
        2, elements("path").stream().filter(each -> each.hasAttribute("stroke-width")).count());
  }

  @Test
  void textSurvivesAnXmlParser() throws Exception {
    assertEquals(
        0, plot("\"<b>, \"\"R&D\"\" 5%s\",1,1", "--title", "a < b\u0001", "--y", "µs & more"));
    List<String> texts = elements("text").stream().map(Element::getTextContent).toList();
    assertTrue(
        texts.containsAll(List.of("<b>, \"R&D\" 5%s", "a < b ", "µs & more")), texts.toString());
  }

  @Test
  void thePictureDoesNotDependOnTheLocale() throws IOException {
    assertEquals(0, plot("a,1000,0.25/a,3333,1.5"));
    String expected = Files.readString(svg);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals(0, plot("a,1000,0.25/a,3333,1.5"));
    } finally {
      Locale.setDefault(before);
    }
    assertEquals(expected, Files.readString(svg));
  }

  @Test
  void theDataIsNeverOverwritten() throws IOException {
    svg = csv;
    assertEquals(1, plot("a,1,1"));
    assertEquals("series,x,y\na,1,1", Files.readString(csv));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,1,NaN | y must be a number",
        "a,,1 | x must be a number",
        "a,1,1e999 | 1e100",
        "a,1,0 | above 0 on a logarithmic axis",
        ",1,1 | no name",
        "a,1 | this row 2",
        "/ | no points"
      })
  void refusesBadDataAndWritesNothing(String rows, String message) throws IOException {
    assertEquals(1, plot(rows, "--log"));
    assertTrue(errors.toString().contains(message), errors.toString());
    assertFalse(Files.exists(svg));
  }
}
