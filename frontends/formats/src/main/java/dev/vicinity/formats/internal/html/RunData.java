package dev.vicinity.formats.internal.html;

import dev.vicinity.formats.internal.instance.BinInstance;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.instance.StripInstance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.formats.internal.write.Milestone;
import dev.vicinity.formats.internal.write.Reason;
import dev.vicinity.formats.internal.write.Report;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the page is told of a run. The field {@code drawing} names its chart, if it has one. */
final class RunData {
  private RunData() {}

  static void write(
      String title,
      @Nullable Instance instance,
      Goal goal,
      Report report,
      List<Milestone> progress,
      PageJson json)
      throws IOException {
    json.text("title", title);
    json.text("status", report.verdict().name().toLowerCase(Locale.ROOT));
    json.text("rows", report.listing().name());
    writeObjective(report, instance == null ? 0 : instance.objectiveOffset(goal), json);
    double solving = report.statistics().map(each -> each.solveSeconds()).orElse(0.0);
    json.seconds(report.modelSeconds() + solving);
    json.objects(
        "progress",
        progress.size(),
        i -> {
          json.seconds(progress.get(i).seconds());
          json.number("objective", progress.get(i).objective());
          json.number("bound", progress.get(i).bound());
        });
    if (report.conflict().isPresent()) {
      Reason reason = report.conflict().get();
      json.text("conflict", reason.message());
      json.texts("conflictIds", reason.ids().size(), reason.ids()::get);
    }
    if (instance == null) {
      return;
    }
    json.text("objectiveName", instance.objectiveName(goal));
    List<String> notes = instance.notes();
    json.texts("notes", notes.size(), notes::get);
    if (instance instanceof ScheduleInstance schedule) {
      ScheduleData.write(schedule, report, json);
    } else if (report.listing().size() > 0) {
      writePacking(instance, report.listing(), json);
    }
  }

  /** The page has every value as the solver counts it, since a script's numbers lack 64 bits. */
  private static void writeObjective(Report report, long offset, PageJson json) throws IOException {
    if (report.objective().isPresent()) {
      json.number("objective", report.objective().getAsLong() - offset);
    }
    if (report.bound().isPresent()) {
      json.number("bound", report.bound().getAsLong() - offset);
    }
    json.text("objectiveOffset", Long.toString(offset));
  }

  private static void writePacking(Instance instance, Listing listing, PageJson json)
      throws IOException {
    int size = listing.size();
    json.texts("ids", size, listing.id());
    IntUnaryOperator first = listing.fields().get(0).value();
    if (instance instanceof StripInstance strip) {
      json.text("drawing", "strip");
      json.number("stripWidth", strip.width());
      json.column("x", size, first);
      json.column("y", size, listing.fields().get(1).value());
      json.column("width", size, row -> strip.widths()[row]);
      json.column("height", size, row -> strip.heights()[row]);
    } else if (instance instanceof BinInstance bins) {
      json.text("drawing", "bins");
      json.number("capacity", bins.capacity());
      json.column("group", size, first);
      json.column("weight", size, row -> bins.weights()[row]);
    } else {
      json.text("drawing", "colours");
      json.column("group", size, first);
    }
  }
}
