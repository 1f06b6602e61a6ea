package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Checks schedules against well-formed sch and jobshop files, with none of the product's code. */
final class Schedules {
  private Schedules() {}

  /** Asserts that a run's schedule keeps every lag and capacity, and returns its makespan. */
  static int checkLags(Path file, Run run) throws IOException {
    List<int[]> rows = numbers(text(file).replaceAll("[\\[\\]]", ""));
    int tasks = rows.get(0)[0] + 2;
    assertEquals(IntStream.range(0, tasks).mapToObj(Integer::toString).toList(), run.column("id"));
    int[] starts = run.numbers("start");
    int[] ends = run.numbers("end");
    int[] capacities = rows.get(rows.size() - 1);
    assertEquals(0, starts[0]);
    for (int task = 0; task < tasks; task++) {
      int[] arcs = rows.get(1 + task);
      for (int arc = 0; arc < arcs[2]; arc++) {
        assertTrue(
            starts[arcs[3 + arc]] - starts[task] >= arcs[3 + arcs[2] + arc], "lag of " + task);
      }
      assertEquals(rows.get(1 + tasks + task)[2], ends[task] - starts[task]);
      int time = starts[task];
      for (int resource = 0; resource < capacities.length; resource++) {
        int column = 3 + resource;
        int load =
            IntStream.range(0, tasks)
                .filter(other -> starts[other] <= time && time < ends[other])
                .map(other -> rows.get(1 + tasks + other)[column])
                .sum();
        assertTrue(load <= capacities[resource], "load at " + time);
      }
    }
    return Arrays.stream(ends).max().orElseThrow();
  }

  /** Asserts that a CSV answer keeps each job's order and machines, and returns its makespan. */
  static int checkShop(Path file, Path answer) throws IOException {
    List<int[]> jobs = jobs(file);
    List<String> lines = Files.readAllLines(answer);
    assertEquals("id,start,end,machine", lines.get(0));
    Map<Integer, TreeMap<Integer, Integer>> busy = new HashMap<>();
    int line = 1;
    int makespan = 0;
    for (int job = 0; job < jobs.size(); job++) {
      int[] pairs = jobs.get(job);
      int end = 0;
      for (int step = 0; step < pairs.length / 2; step++) {
        String text = lines.get(line++);
        int start = Integer.parseInt(text.split(",", -1)[1]);
        assertTrue(start >= end, text);
        end = start + pairs[2 * step + 1];
        assertEquals(
            "J" + (job + 1) + "." + (step + 1) + "," + start + "," + end + ",M" + pairs[2 * step],
            text);
        if (end > start) {
          TreeMap<Integer, Integer> machine =
              busy.computeIfAbsent(pairs[2 * step], m -> new TreeMap<>());
          Map.Entry<Integer, Integer> before = machine.lowerEntry(end);
          assertTrue(before == null || before.getValue() <= start, text);
          machine.put(start, end);
        }
      }
      makespan = Math.max(makespan, end);
    }
    assertEquals(lines.size(), line);
    return makespan;
  }

  /** Each job's machines and durations, in turn. */
  static List<int[]> jobs(Path file) throws IOException {
    String text = text(file);
    List<int[]> rows = numbers(text.replaceAll("#.*|-1", ""));
    int jobs = rows.get(0)[0];
    if (!text.contains("Times")) {
      return rows.subList(1, rows.size());
    }
    List<int[]> pairs = new ArrayList<>();
    for (int job = 1; job <= jobs; job++) {
      int[][] halves = {rows.get(jobs + job), rows.get(job)};
      pairs.add(IntStream.range(0, 2 * halves[0].length).map(i -> halves[i % 2][i / 2]).toArray());
    }
    return pairs;
  }

  private static List<int[]> numbers(String text) {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && Character.isDigit(line.charAt(0)))
        .map(line -> Arrays.stream(line.split("\\s+")).mapToInt(Integer::parseInt).toArray())
        .toList();
  }

  private static String text(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
