package dev.vicinity.formats.internal.html;

import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.Lags;
import dev.vicinity.formats.internal.table.Precedences;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Some rows of a task table. The page knows a task by its position among those rows. */
final class TableData {
  private TableData() {}

  static void write(TaskInstance instance, int[] rows, PageJson json) throws IOException {
    TaskTable table = instance.table();
    json.column("duration", rows.length, i -> table.durations()[rows[i]]);
    json.column("release", rows.length, i -> table.releases()[rows[i]]);
    json.column("deadline", rows.length, i -> table.deadlines()[rows[i]]);
    int[] position = new int[table.size()];
    Arrays.fill(position, -1);
    for (int i = 0; i < rows.length; i++) {
      position[rows[i]] = i;
    }
    json.objects(
        "resources",
        table.resources().size(),
        i -> writeResource(table.resources().get(i), position, json));
    writePrecedences(table.precedences(), rows, position, json);
    writeLags(instance.lags(), position, json);
  }

  /** Writes ascending positions as the step from each to the next, which takes fewer digits. */
  static void writeUsers(int[] users, PageJson json) throws IOException {
    json.numbers("userSteps", users.length, i -> users[i] - (i == 0 ? 0 : users[i - 1]));
  }

  private static void writeResource(ResourceColumn resource, int[] position, PageJson json)
      throws IOException {
    IntList users = new IntArrayList();
    IntList demands = new IntArrayList();
    resource.forEachUse(
        (row, demand) -> {
          if (position[row] >= 0) {
            users.add(position[row]);
            demands.add(demand);
          }
        });
    json.text("name", resource.name());
    if (resource.hasCapacity()) {
      json.number("capacity", resource.capacity());
    }
    writeUsers(users.toIntArray(), json);
    json.column("demand", demands.size(), demands::getInt);
  }

  private static void writePrecedences(
      Precedences precedences, int[] rows, int[] position, PageJson json) throws IOException {
    int[] counts = new int[rows.length];
    IntArrayList offsets = new IntArrayList();
    for (int i = 0; i < rows.length; i++) {
      for (int arc = 0; arc < precedences.count(rows[i]); arc++) {
        int before = position[precedences.predecessor(rows[i], arc)];
        if (before >= 0) {
          counts[i]++;
          offsets.add(i - before);
        }
      }
    }
    json.column("predecessorCount", rows.length, i -> counts[i]);
    json.column("predecessorOffset", offsets.size(), offsets::getInt);
  }

  private static void writeLags(Lags lags, int[] position, PageJson json) throws IOException {
    int[] arcs =
        IntStream.range(0, lags.lag().length)
            .filter(arc -> position[lags.from()[arc]] >= 0 && position[lags.to()[arc]] >= 0)
            .toArray();
    json.numbers("lagFrom", arcs.length, i -> position[lags.from()[arcs[i]]]);
    json.numbers("lagTo", arcs.length, i -> position[lags.to()[arcs[i]]]);
    json.numbers("lag", arcs.length, i -> lags.lag()[arcs[i]]);
  }
}
