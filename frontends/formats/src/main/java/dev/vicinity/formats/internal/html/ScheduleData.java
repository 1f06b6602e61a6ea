package dev.vicinity.formats.internal.html;

import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.instance.ShopInstance;
import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.Period;
import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.formats.internal.write.Reason;
import dev.vicinity.formats.internal.write.Report;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What the page is told of tasks: all of them if there is an answer, or else a conflict's. */
final class ScheduleData {
  private ScheduleData() {}

  static void write(ScheduleInstance instance, Report report, PageJson json) throws IOException {
    writeAxis(instance.axis(), json);
    if (instance instanceof ShopInstance shop) {
      ShopData data = new ShopData(shop);
      int[] rows = writeTimes(shop.shop().durations().length, data::id, report, json);
      data.write(rows, json);
      writeCalendar(data.calendar(), json);
    } else {
      TaskInstance tasks = (TaskInstance) instance;
      String[] ids = tasks.table().ids();
      TableData.write(tasks, writeTimes(ids.length, row -> ids[row], report, json), json);
      writeCalendar(tasks.calendar(), json);
    }
  }

  private static void writeCalendar(List<Period> calendar, PageJson json) throws IOException {
    json.numbers("periodResource", calendar.size(), i -> calendar.get(i).resource());
    json.numbers("periodFrom", calendar.size(), i -> calendar.get(i).from());
    json.numbers("periodTo", calendar.size(), i -> calendar.get(i).to());
    json.numbers("periodCapacity", calendar.size(), i -> calendar.get(i).capacity());
  }

  private static void writeAxis(TimeAxis axis, PageJson json) throws IOException {
    json.text("timeOffset", Long.toString(axis.offset()));
    LocalDateTime origin = axis.origin();
    if (origin != null) {
      json.number("originMillis", origin.toInstant(ZoneOffset.UTC).toEpochMilli());
      json.number("unitMillis", axis.unit().getDuration().toMillis());
    }
  }

  /** Returns the rows that the page shows, in ascending order. */
  private static int[] writeTimes(int size, IntFunction<String> id, Report report, PageJson json)
      throws IOException {
    Listing listing = report.listing();
    int[] rows;
    if (listing.size() > 0) {
      rows = IntStream.range(0, size).toArray();
      boolean fixed = listing.fields().get(0).name().equals("start");
      json.text("drawing", fixed ? "schedule" : "windows");
      json.column("earliest", size, listing.fields().get(0).value());
      if (!fixed) {
        json.column("latest", size, listing.fields().get(1).value());
      }
    } else {
      Set<String> blamed = new HashSet<>(report.conflict().map(Reason::ids).orElse(List.of()));
      rows =
          IntStream.range(0, blamed.isEmpty() ? 0 : size)
              .filter(row -> blamed.contains(id.apply(row)))
              .toArray();
      if (rows.length > 0) {
        json.text("drawing", "conflict");
      }
    }
    json.number("size", size);
    json.texts("ids", rows.length, i -> id.apply(rows[i]));
    return rows;
  }
}
