package dev.vicinity.formats.internal.html;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.read.InstanceFiles;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Milestone;
import dev.vicinity.formats.internal.write.Report;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Shows pages in one browser that all tests share, and fails a test whose page logs anything. */
abstract class PageFixture {
  static final String BLANK = "0,0,0,0";
  static final String BLUE = "68,121,196,255";
  static final String DENSE = "74,95,130,255";
  static final String ORANGE = "224,138,46,255";

  static Browser browser;

  @TempDir Path directory;
  private boolean started;

  @BeforeEach
  void startBrowser() throws IOException {
    Browser.assumeInstalled();
    if (browser == null) {
      browser = new Browser();
      Runtime.getRuntime().addShutdownHook(new Thread(browser::close));
    }
    started = true;
  }

  @AfterEach
  void checkConsole() {
    if (started) {
      browser.assertQuiet();
    }
  }

  Instance read(String name, String text, String... resources) throws IOException {
    Path file = Files.writeString(directory.resolve(name), text);
    return InstanceFiles.read(file, null, List.of(resources));
  }

  void show(@Nullable Instance instance, Report report) throws IOException {
    show("plan", instance, report, List.of());
  }

  void show(String title, @Nullable Instance instance, Report report, List<Milestone> progress)
      throws IOException {
    Path page = Files.createTempFile(directory, "report", ".html");
    // This writer throws on anything outside ASCII.
    try (Writer out = Files.newBufferedWriter(page, US_ASCII)) {
      ReportHtml.write(title, instance, Goal.MAKESPAN, report, progress, out);
    }
    browser.open(page);
  }
}
