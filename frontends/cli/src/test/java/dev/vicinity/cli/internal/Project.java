package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.IntStream;

/** A well-formed file, read and checked with none of the product's code. */
final class Project {
  record Job(String id, int duration, int release, int deadline, Map<String, Integer> demands) {}

  private record Link(String before, String after) {}

  final List<Job> jobs = new ArrayList<>();
  final Map<String, Integer> capacities = new HashMap<>();
  private final List<Link> links = new ArrayList<>();

  Project(Path file) throws IOException {
    String text = Files.readString(file);
    if (file.toString().endsWith(".csv")) {
      readTable(text.lines().map(line -> List.of(line.split(",", -1))).toList());
    } else {
      readPatterson(new Scanner(file.toString().endsWith(".sm") ? asPatterson(text) : text));
    }
  }

  /** Asserts that a run printed a valid schedule, and returns its makespan. */
  int check(Run run) {
    List<String> ids = jobs.stream().map(Job::id).toList();
    assertEquals(ids, run.column("id"));
    int[] starts = run.numbers("start");
    int[] ends = run.numbers("end");
    for (int i = 0; i < starts.length; i++) {
      Job job = jobs.get(i);
      assertEquals(job.duration, ends[i] - starts[i], job.id);
      assertTrue(job.release <= starts[i] && ends[i] <= job.deadline, job.id);
    }
    for (Link link : links) {
      assertTrue(ends[ids.indexOf(link.before)] <= starts[ids.indexOf(link.after)], "" + link);
    }
    capacities.forEach((name, capacity) -> assertTrue(peak(name, starts) <= capacity, name));
    return Arrays.stream(ends).max().orElseThrow();
  }

  int peak(String resource, int[] starts) {
    Map<Integer, Integer> load = new HashMap<>();
    for (int i = 0; i < starts.length; i++) {
      for (int time = starts[i]; time < starts[i] + jobs.get(i).duration; time++) {
        load.merge(time, jobs.get(i).demands.getOrDefault(resource, 0), Integer::sum);
      }
    }
    return load.values().stream().reduce(0, Math::max);
  }

  private void readTable(List<List<String>> rows) {
    for (List<String> row : rows.subList(1, rows.size())) {
      Map<String, Integer> numbers = new HashMap<>();
      for (int i = 1; i < row.size(); i++) {
        if (rows.get(0).get(i).equals("predecessors") && !row.get(i).isEmpty()) {
          Arrays.stream(row.get(i).split(";")).forEach(id -> links.add(new Link(id, row.get(0))));
        } else if (row.get(i).matches("\\d+")) {
          numbers.put(rows.get(0).get(i), Integer.valueOf(row.get(i)));
        }
      }
      if (row.get(0).equals("capacity")) {
        capacities.putAll(numbers);
      } else {
        int release = numbers.getOrDefault("release", 0);
        int deadline = numbers.getOrDefault("deadline", Integer.MAX_VALUE);
        jobs.add(new Job(row.get(0), numbers.get("duration"), release, deadline, numbers));
      }
    }
  }

  private void readPatterson(Scanner in) {
    int tasks = in.nextInt();
    List<String> names = IntStream.rangeClosed(1, in.nextInt()).mapToObj(r -> "R" + r).toList();
    names.forEach(name -> capacities.put(name, in.nextInt()));
    for (int task = 1; task <= tasks; task++) {
      Job job = new Job("" + task, in.nextInt(), 0, Integer.MAX_VALUE, new HashMap<>());
      names.forEach(name -> job.demands.put(name, in.nextInt()));
      IntStream.range(0, in.nextInt()).forEach(i -> links.add(new Link(job.id, in.next())));
      jobs.add(job);
    }
  }

  /** The lines of numbers in a PSPLIB file are: the project, n links, n requests, capacities. */
  private static String asPatterson(String psplib) {
    List<String> rows = psplib.lines().map(String::strip).filter(s -> s.matches("\\d.*")).toList();
    int tasks = rows.size() / 2 - 1;
    String limits = rows.get(rows.size() - 1);
    StringBuilder text = new StringBuilder(tasks + " " + limits.split(" +").length + " " + limits);
    for (int task = 1; task <= tasks; task++) {
      text.append(' ').append(rows.get(tasks + task).split(" +", 3)[2]);
      text.append(' ').append(rows.get(task).split(" +", 3)[2]);
    }
    return text.toString();
  }
}
