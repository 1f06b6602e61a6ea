package dev.vicinity.formats.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Milestone;
import dev.vicinity.formats.internal.write.Report;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a report as a page that needs no other file. The user's text is only ever in the JSON, and
 * the page's policy lets nothing run or load but its own script and style.
 */
public final class ReportHtml {
  private static final String DATA = "{{data}}";
  private static final List<String> SCRIPTS =
      List.of(
          "format",
          "dom",
          "summary",
          "arrays",
          "span",
          "surface",
          "axis",
          "lanes",
          "density",
          "lane-chart",
          "schedule",
          "gantt",
          "steps",
          "loads",
          "groups",
          "strip",
          "progress",
          "gestures",
          "controls",
          "main");

  private ReportHtml() {}

  /**
   * Writes the page, all in ASCII, and leaves the writer open.
   *
   * @param instance null if the run stopped before its input was read
   */
  public static void write(
      String title,
      @Nullable Instance instance,
      Goal goal,
      Report report,
      List<Milestone> progress,
      Writer out)
      throws IOException {
    String style = resource("page.css");
    StringBuilder script = new StringBuilder("'use strict';\n");
    for (String name : SCRIPTS) {
      script.append(resource(name + ".js"));
    }
    String page =
        resource("page.html")
            .replace("{{style-hash}}", hash(style))
            .replace("{{script-hash}}", hash(script.toString()))
            .replace("{{style}}", style)
            .replace("{{script}}", script);
    int data = page.indexOf(DATA);
    out.write(page.substring(0, data));
    try (PageJson json = new PageJson(out)) {
      RunData.write(title, instance, goal, report, progress, json);
    }
    out.write(page.substring(data + DATA.length()));
    out.flush();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = ReportHtml.class.getResourceAsStream(name)) {
      // A browser hashes the text with plain line ends, whatever a checkout has made of them.
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8).replace("\r", "");
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
