package dev.vicinity.formats.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium. Both programs come from the PATH, so Selenium never looks for a download. */
final class Browser implements AutoCloseable {
  private final ChromeDriverService service;
  private final RemoteWebDriver driver;

  Browser() throws IOException {
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(onPath("chromedriver").orElseThrow())
            .usingAnyFreePort()
            // Far from UTC and with summer time, so that a date in the viewer's zone would show.
            .withEnvironment(Map.of("TZ", "America/Los_Angeles"))
            .build();
    service.start();
    try {
      driver = new RemoteWebDriver(service.getUrl(), options(), false);
    } catch (RuntimeException e) {
      service.stop();
      throw e;
    }
  }

  /** Skips the calling test if there is no browser, or fails it if tools are required. */
  static void assumeInstalled() {
    boolean installed = onPath("chromium").isPresent() && onPath("chromedriver").isPresent();
    String reason = "chromium and chromedriver are not both on the PATH";
    assertTrue(installed || System.getenv("VICINITY_REQUIRE_TOOLS") == null, reason);
    assumeTrue(installed, reason);
  }

  private static ChromeOptions options() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium").orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1280,1500");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logging = new LoggingPreferences();
    logging.enable(LogType.BROWSER, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
    return options;
  }

  private static Optional<File> onPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(directory -> new File(directory, name))
        .filter(File::canExecute)
        .findFirst();
  }

  void open(Path page) {
    driver.get(page.toUri().toString());
  }

  WebElement element(String id) {
    return driver.findElement(By.id(id));
  }

  Actions actions() {
    return new Actions(driver, Duration.ZERO);
  }

  /** Returns the value of an expression, once the page has drawn what it was about to. */
  Object evaluate(String expression, Object... arguments) {
    return driver.executeScript(
        "return (page.isStale ? new Promise(requestAnimationFrame) : Promise.resolve()).then(() => "
            + expression
            + ")",
        arguments);
  }

  double number(String expression) {
    return ((Number) evaluate(expression)).doubleValue();
  }

  /** Returns the exact text of each element that a selector matches. */
  List<String> texts(String selector) {
    Object texts =
        evaluate("[...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
    return ((List<?>) texts).stream().map(String.class::cast).toList();
  }

  /** Returns a list's entries, each as a name, a colon and a value. */
  List<String> facts(String selector) {
    List<String> parts = texts(selector + " :is(dt, dd)");
    List<String> facts = new ArrayList<>();
    for (int i = 0; i < parts.size(); i += 2) {
      facts.add(parts.get(i) + ": " + parts.get(i + 1));
    }
    return facts;
  }

  /** Returns the tooltip's title and facts, or nothing if it is hidden. */
  List<String> tooltip() {
    List<String> lines = new ArrayList<>(texts("#tooltip:not([hidden]) strong"));
    lines.addAll(facts("#tooltip:not([hidden])"));
    return lines;
  }

  /** Points at the chart where its axes have these values, and returns the tooltip. */
  List<String> hoverChart(double x, double y) {
    return hover("chart", x, chartY(y));
  }

  /** Points at a resource's load at a time, and returns the tooltip. */
  List<String> hoverLoad(int resource, double time) {
    return hover(
        "loads",
        time,
        "(" + resource + " + 0.5) * page.loads.rowHeight - page.loads.list.scrollTop");
  }

  /**
   * Returns the chart's colour, as red, green, blue and alpha, where its axes have these values.
   */
  String chartColour(double x, double y) {
    return colour("chart", x, chartY(y));
  }

  /** Returns the colour of a resource's load at a time and a share of its full height. */
  String loadColour(int resource, double time, double share) {
    String row = "page.loads.rowHeight";
    return colour(
        "loads", time, (resource + 1) + " * " + row + " - 2 - " + share + " * (" + row + " - 10)");
  }

  private static String chartY(double value) {
    return "page.chart.plot.top + page.chart.y.fractionOf(" + value + ") * page.chart.plot.height";
  }

  private String colour(String canvas, double x, String y) {
    // Chromium warns of a canvas that is read twice, so each read is from a new copy.
    String copy = "pen.drawImage(byId('" + canvas + "'), 0, 0)";
    String pixel = "pen.getImageData(pixelOf(page.chart, " + x + "), " + y + ", 1, 1).data.join()";
    return (String)
        evaluate(
            "(pen => ("
                + copy
                + ", "
                + pixel
                + "))(new OffscreenCanvas(1280, 800).getContext('2d'))");
  }

  private List<String> hover(String canvas, double x, String y) {
    String corner = "byId('" + canvas + "').getBoundingClientRect()";
    double left = number(corner + ".left + pixelOf(page.chart, " + x + ")");
    double top = number(corner + ".top + " + y);
    actions().moveToLocation((int) left, (int) top).perform();
    return tooltip();
  }

  /** Fails if the page has logged anything: an error, or something that its policy refused. */
  void assertQuiet() {
    List<LogEntry> entries = driver.manage().logs().get(LogType.BROWSER).getAll();
    assertEquals(List.of(), entries.stream().map(LogEntry::getMessage).toList());
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }
}
