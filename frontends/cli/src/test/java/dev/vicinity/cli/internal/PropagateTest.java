package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropagateTest {
  private static final List<String> DECOMPOSITIONS =
      List.of("auto", "global", "components", "neighbourhood", "value", "value-groups");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"300,1", "3000,2"})
  void timeTablingHasOneFixpointHoweverItIsRun(int tasks, int seed) throws IOException {
    Path file = Run.generated(folder, "tight", tasks, seed);
    TimePoints reference = new TimePoints(new Project(file));
    assertTrue(reference.pruned() > tasks / 10, "the reference pruned " + reference.pruned());
    for (String decomposition : DECOMPOSITIONS) {
      for (int alpha : new int[] {0, 2, tasks}) {
        for (int threads : new int[] {1, 2, 8}) {
          String how =
              "--decomposition " + decomposition + " --alpha " + alpha + " --threads " + threads;
          Run run = Run.of("propagate", file, "--json --filtering timetable", how).expect(0);
          assertArrayEquals(reference.earliest, run.numbers("earliestStart"), how);
          assertArrayEquals(reference.latest, run.numbers("latestStart"), how);
        }
      }
    }
  }

  @Test
  void theStatisticsShowHowEachRunFiltered() throws IOException {
    Path file = Run.generated(folder, "tight", 20_000, 1);
    Run local = neighbourhoods(file, "--alpha 20000 --threads 2");
    assertTrue(local.number("/stats/localFilterings") > 0);
    assertTrue(local.number("/stats/parallelWaves") > 0);
    assertEquals(0, local.number("/stats/fallbacks"));
    assertTrue(neighbourhoods(file, "--filtering energy").number("/stats/fallbacks") > 0);
    Run global = neighbourhoods(file, "--alpha 0 --threads 1");
    assertTrue(global.number("/stats/fallbacks") > 0);
    assertTrue(global.number("/stats/globalFilterings") > local.number("/stats/globalFilterings"));
    assertEquals(0, global.number("/stats/parallelWaves"));
  }

  @Test
  void theEnergyRulesSeeAnOverloadThatTimeTablingCannot() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("oven.csv"),
            "id,duration,deadline,oven\ncapacity,,,1\nrye,3,9,1\nspelt,3,9,1\nwheat,4,9,1\n");
    Run weak = Run.of("propagate", file, "--json --filtering timetable").expect(0);
    assertEquals("consistent", weak.json().get("/status"));
    assertArrayEquals(new int[] {6, 6, 5}, weak.numbers("latestStart"));
    Run strong = Run.of("propagate", file, "--json --filtering energy").expect(3);
    assertEquals("infeasible", strong.json().get("/status"));
  }

  @Test
  void propagationThatALimitStopsDoesNotClaimConsistency() throws IOException {
    Path file = Run.generated(folder, "tight", 3_000, 1);
    Run run = Run.of("propagate", file, "--json --work-limit 0").expect(4);
    assertEquals("unknown", run.json().get("/status"));
  }

  private static Run neighbourhoods(Path file, String how) {
    return Run.of("propagate", file, "--json --decomposition neighbourhood", how).expect(0);
  }

  /** Time-tabling by its definition: try each start against the load at each point in time. */
  private static final class TimePoints {
    final int[] earliest;
    final int[] latest;
    private final Project project;

    TimePoints(Project project) {
      this.project = project;
      earliest = project.jobs.stream().mapToInt(Project.Job::release).toArray();
      latest = project.jobs.stream().mapToInt(job -> job.deadline() - job.duration()).toArray();
      for (boolean changed = true; changed; ) {
        changed = false;
        int[] load = new int[project.jobs.stream().mapToInt(Project.Job::deadline).max().orElse(0)];
        IntStream.range(0, earliest.length).forEach(task -> addCompulsoryPart(load, task, 1));
        for (int task = 0; task < earliest.length; task++) {
          addCompulsoryPart(load, task, -1);
          for (; !fits(load, task, earliest[task]); earliest[task]++) {
            changed = true;
          }
          for (; !fits(load, task, latest[task]); latest[task]--) {
            changed = true;
          }
          addCompulsoryPart(load, task, 1);
        }
      }
    }

    long pruned() {
      return IntStream.range(0, earliest.length)
          .filter(task -> latest[task] - earliest[task] < slack(project.jobs.get(task)))
          .count();
    }

    private static int slack(Project.Job job) {
      return job.deadline() - job.duration() - job.release();
    }

    private void addCompulsoryPart(int[] load, int task, int sign) {
      Project.Job job = project.jobs.get(task);
      for (int time = latest[task]; time < earliest[task] + job.duration(); time++) {
        load[time] += sign * job.demands().get("power");
      }
    }

    private boolean fits(int[] load, int task, int start) {
      Project.Job job = project.jobs.get(task);
      int room = project.capacities.get("power") - job.demands().get("power");
      return IntStream.range(start, start + job.duration()).allMatch(time -> load[time] <= room);
    }
  }
}
