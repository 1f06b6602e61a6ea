package dev.vicinity.formats.internal.html;

import dev.vicinity.formats.internal.instance.ShopInstance;
import dev.vicinity.formats.internal.table.Period;
import dev.vicinity.formats.internal.table.Shop;
import dev.vicinity.formats.internal.table.TaskTable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Some operations of a job shop, in the form that {@link TableData} gives a table's rows. */
final class ShopData {
  private final ShopInstance instance;
  private final Shop shop;
  private final int[] jobs;
  private final int[][] operations;
  private final int[] used;

  ShopData(ShopInstance instance) {
    this.instance = instance;
    shop = instance.shop();
    operations = shop.operationsByMachine();
    used = IntStream.range(0, operations.length).filter(m -> operations[m].length > 0).toArray();
    jobs = new int[shop.durations().length];
    for (int job = 0; job < shop.jobEnds().length; job++) {
      Arrays.fill(jobs, firstOf(job), shop.jobEnds()[job], job);
    }
  }

  String id(int operation) {
    return "J" + (jobs[operation] + 1) + "." + (operation - firstOf(jobs[operation]) + 1);
  }

  /** Returns the calendar, with each machine numbered by its position among those in use. */
  List<Period> calendar() {
    return instance.periods().stream()
        .map(period -> period.of(Arrays.binarySearch(used, period.resource())))
        .toList();
  }

  void write(int[] rows, PageJson json) throws IOException {
    json.column("duration", rows.length, i -> shop.durations()[rows[i]]);
    json.number("release", 0);
    json.number("deadline", TaskTable.NO_DEADLINE);
    json.column("job", rows.length, i -> jobs[rows[i]]);
    json.column(
        "predecessorCount",
        rows.length,
        i -> i > 0 && rows[i - 1] == rows[i] - 1 && jobs[rows[i - 1]] == jobs[rows[i]] ? 1 : 0);
    json.number("predecessorOffset", 1);
    json.objects(
        "resources",
        used.length,
        i -> {
          json.text("name", Shop.machineName(used[i]));
          json.number("capacity", instance.capacities().getOrDefault(used[i], 1));
          TableData.writeUsers(positions(operations[used[i]], rows), json);
          json.number("demand", 1);
        });
  }

  private static int[] positions(int[] operations, int[] rows) {
    return Arrays.stream(operations)
        .map(operation -> Arrays.binarySearch(rows, operation))
        .filter(position -> position >= 0)
        .toArray();
  }

  private int firstOf(int job) {
    return job == 0 ? 0 : shop.jobEnds()[job - 1];
  }
}
