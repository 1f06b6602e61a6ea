package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Random infeasible tables, whose conflicts are judged by trying every start of every task. */
class MinimalConflictTest {
  private static final int HORIZON = 14;

  private record Job(int duration, int release, int deadline, int[] demand) {}

  private record Link(int from, int to, int lag) {}

  private record Table(List<Job> jobs, List<Link> links, int[][] capacity) {
    static Table random(Random random) {
      List<Job> jobs = new ArrayList<>();
      for (int i = 3 + random.nextInt(6); i > 0; i--) {
        int[] demand = {random.nextInt(4), random.nextInt(3)};
        jobs.add(new Job(random.nextInt(5), random.nextInt(4), 8 + random.nextInt(7), demand));
      }
      List<Link> links = new ArrayList<>();
      for (int i = random.nextInt(6); i > 0; i--) {
        links.add(
            new Link(
                random.nextInt(jobs.size()), random.nextInt(jobs.size()), random.nextInt(8) - 4));
      }
      int[][] capacity = new int[2][HORIZON];
      for (int[] row : capacity) {
        Arrays.fill(row, 3);
        if (random.nextInt(3) == 0) {
          int from = random.nextInt(10);
          Arrays.fill(row, from, from + 1 + random.nextInt(4), random.nextInt(6));
        }
      }
      return new Table(jobs, links, capacity);
    }

    Model model() {
      Model model = new Model();
      List<Resource> resources = List.of(model.resource("a", 3), model.resource("b", 3));
      for (int r = 0; r < 2; r++) {
        for (int time = 0; time < HORIZON; time++) {
          if (capacity[r][time] != 3) {
            resources.get(r).capacityBetween(time, time + 1, capacity[r][time]);
          }
        }
      }
      for (Job job : jobs) {
        model
            .task("t" + model.tasks().size(), job.duration)
            .release(job.release)
            .deadline(job.deadline)
            .uses(resources.get(0), job.demand[0])
            .uses(resources.get(1), job.demand[1]);
      }
      links.forEach(l -> model.tasks().get(l.to).afterStartOf(model.tasks().get(l.from), l.lag));
      model.minimizeMakespan();
      return model;
    }

    boolean fits(List<Integer> kept) {
      return place(kept, 0, new int[jobs.size()]);
    }

    private boolean place(List<Integer> kept, int count, int[] start) {
      if (!holds(kept.subList(0, count), start)) {
        return false;
      }
      if (count == kept.size()) {
        return true;
      }
      Job job = jobs.get(kept.get(count));
      for (int time = job.release; time + job.duration <= job.deadline; time++) {
        start[kept.get(count)] = time;
        if (place(kept, count + 1, start)) {
          return true;
        }
      }
      return false;
    }

    private boolean holds(List<Integer> placed, int[] start) {
      int[][] load = new int[2][HORIZON];
      for (int task : placed) {
        for (int time = start[task]; time < start[task] + jobs.get(task).duration; time++) {
          for (int r = 0; r < 2; r++) {
            load[r][time] += jobs.get(task).demand[r];
            if (load[r][time] > capacity[r][time]) {
              return false;
            }
          }
        }
      }
      return links.stream()
          .filter(link -> placed.contains(link.from) && placed.contains(link.to))
          .allMatch(link -> start[link.to] >= start[link.from] + link.lag);
    }
  }

  private static List<Integer> indexes(Conflict conflict) {
    return conflict.tasks().stream().map(Task::index).toList();
  }

  private static void assertMinimal(Table table, Conflict conflict, String label) {
    List<Integer> blamed = indexes(conflict);
    assertTrue(conflict.isMinimal(), label);
    assertFalse(table.fits(blamed), label);
    for (int dropped : blamed) {
      assertTrue(table.fits(blamed.stream().filter(task -> task != dropped).toList()), label);
    }
  }

  @Test
  void aConflictHasNoScheduleAndNoTaskToSpare() {
    int conflicts = 0;
    for (int seed = 0; seed < 500; seed++) {
      Table table = Table.random(new Random(seed));
      String label = "seed " + seed;
      SolveOptions options = SolveOptions.defaults().withSearch(Search.values()[seed % 3]);
      Optional<Conflict> conflict = Solver.solve(table.model(), options).conflict();
      conflict.ifPresent(found -> assertMinimal(table, found, label));
      Solver.propagate(table.model(), options)
          .conflict()
          .ifPresent(found -> assertMinimal(table, found, label));
      conflicts += conflict.isPresent() ? 1 : 0;
    }
    assertTrue(conflicts > 150, conflicts + " conflicts");
  }

  @Test
  void soHasOneAmongOptionalTasksAndVariableSizes() {
    int conflicts = 0;
    for (int seed = 0; seed < Integer.getInteger("vicinity.cases", 1000); seed++) {
      SmallCase sample = new SmallCase(seed, true);
      SmallCase.Built built = (seed % 2 == 0 ? sample : sample.withStretches()).build(1, 0);
      // This holds whatever the values, and keeps the solver from choosing them by dominance.
      int[] zeros = new int[built.variables().size()];
      built.model().require().linear(zeros, built.variables(), Comparison.AT_MOST, 0);
      SolveOptions options = SolveOptions.defaults().withSearch(Search.values()[seed % 3]);
      Optional<Conflict> conflict = Solver.solve(built.model(), options.withThreads(1)).conflict();
      if (conflict.isPresent()) {
        conflicts++;
        List<Integer> blamed = indexes(conflict.get());
        assertTrue(conflict.get().isMinimal(), "seed " + seed);
        assertFalse(sample.fits(blamed::contains), "seed " + seed);
        for (int dropped : blamed) {
          assertTrue(sample.fits(task -> task != dropped && blamed.contains(task)), "seed " + seed);
        }
      }
    }
    assertTrue(conflicts > 150, conflicts + " conflicts");
  }

  /** The last two fit beside each other, but a link keeps them apart. Short tasks fit anywhere. */
  @Test
  void tasksThatRunOneAtATimeAreFoundWithLittleWork() {
    Model model = new Model();
    Resource crane = model.resource("crane", 10);
    List<Task> apart = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      apart.add(model.task("lift " + i, 10 + i).uses(crane, i < 14 ? 6 + i % 2 : 5).deadline(279));
      model.task("check " + i, 2).uses(crane, 1).deadline(279);
    }
    apart.get(15).afterStartOf(apart.get(14), 24);
    Conflict conflict =
        Solver.solve(model, SolveOptions.defaults().withWorkLimit(2_000_000))
            .conflict()
            .orElseThrow();
    assertTrue(conflict.isMinimal());
    assertEquals(Set.copyOf(apart), Set.copyOf(conflict.tasks()));
  }

  @Test
  void aConflictThatALimitCutShortSaysSoStillHoldsAndReplays() {
    int cutShort = 0;
    for (int seed = 0; seed < 300; seed++) {
      Table table = Table.random(new Random(seed));
      Model model = table.model();
      String label = "seed " + seed;
      AtomicInteger polls = new AtomicInteger(4 + seed % 24);
      SolveOptions options = SolveOptions.defaults().withThreads(1);
      Result result =
          Solver.solve(model, options.withCancellation(() -> polls.decrementAndGet() < 0));
      if (result.conflict().isEmpty() || result.conflict().get().isMinimal()) {
        continue;
      }
      cutShort++;
      Conflict conflict = result.conflict().get();
      assertTrue(conflict.message().contains("smallest conflict found in the time"), label);
      assertFalse(table.fits(indexes(conflict)), label);
      Result replay =
          Solver.solve(model, options.withThreads(2).withWorkLimit(result.statistics().work()));
      assertEquals(conflict.tasks(), replay.conflict().orElseThrow().tasks(), label);
      assertEquals(conflict.message(), replay.conflict().orElseThrow().message(), label);
    }
    assertTrue(cutShort > 10, cutShort + " were cut short");
  }
}
