package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class BatchTest {
  private static final SolveOptions TWO = SolveOptions.defaults().withThreads(2);

  @Test
  void everyJobGetsWhatASolveAloneGivesOnAnyNumberOfThreads() {
    SolveOptions options = SolveOptions.defaults().withWorkLimit(600_000).withInlineThreshold(0);
    List<String> alone =
        IntStream.range(0, 7)
            .mapToObj(seed -> solved(seed, model -> Solver.solve(model, options.withThreads(1))))
            .toList();
    for (int threads : new int[] {1, 2, 5}) {
      String[] found = new String[alone.size()];
      Solver.solveAll(
          jobs(found.length, seed -> solver -> found[seed] = solved(seed, solver)),
          options.withThreads(threads));
      assertEquals(alone, List.of(found), threads + " threads");
    }
  }

  @Test
  void asManyJobsRunTogetherAsThereAreThreadsAndNoMoreAreDrawn() {
    AtomicInteger drawn = new AtomicInteger();
    AtomicInteger ended = new AtomicInteger();
    CyclicBarrier pair = new CyclicBarrier(2);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Solver.solveAll(
        jobs(
            200,
            number -> {
              assertTrue(drawn.incrementAndGet() - ended.get() <= 2);
              return solver -> {
                threads.add(Thread.currentThread());
                pair.await();
                ended.incrementAndGet();
              };
            }),
        TWO);
    assertEquals(200, ended.get());

    assertTrue(threads.stream().noneMatch(Thread::isAlive));
  }

  @Test
  void anIdleThreadOfThePoolHelpsWithTheLastJob() {
    Set<Thread> polling = ConcurrentHashMap.newKeySet();
    AtomicReference<ForkJoinPool> pool = new AtomicReference<>();
    BatchJob job =
        solver -> {
          pool.set(ForkJoinTask.getPool());

          solver.apply(project(1, 120));
        };
    Solver.solveAll(
        List.of(job),
        TWO.withCancellation(
            () -> {
              if (ForkJoinTask.inForkJoinPool()) {
                polling.add(Thread.currentThread());
              }
              return polling.size() > 1;
            }));
    assertEquals(2, polling.size());
    polling.forEach(thread -> assertSame(pool.get(), ((ForkJoinWorkerThread) thread).getPool()));
  }

  @Test
  void jobsThatWouldNotFitTogetherRunApart() {
    long[] sizes = {60, 60, 30, Long.MAX_VALUE, 10, 90, 20, 20, 70};
    List<Long> running = new ArrayList<>();
    AtomicInteger ended = new AtomicInteger();
    IntFunction<BatchJob> sized =
        number ->
            new BatchJob() {
              @Override
              public void run(Function<Model, Result> solver) throws InterruptedException {
                synchronized (running) {
                  running.add(bytes());
                  assertTrue(
                      running.size() == 1 || running.stream().mapToDouble(b -> b).sum() <= 100);
                }
                Thread.sleep(10);
                synchronized (running) {
                  running.remove((Long) bytes());
                }
                ended.incrementAndGet();
              }

              @Override
              public long bytes() {
                return sizes[number];
              }
            };
    new JobQueue(jobs(sizes.length, sized).iterator(), TWO.withThreads(4), 100, Solver::solve)
        .run();
    assertEquals(sizes.length, ended.get());
  }

  @Test
  void aJobThatRunsOutOfMemoryBesideAnotherIsTriedAloneOnce() {
    AtomicInteger running = new AtomicInteger();
    List<Integer> company = new CopyOnWriteArrayList<>();
    CyclicBarrier together = new CyclicBarrier(2);
    BatchJob hungry =
        solver -> {
          if (company.isEmpty()) {
            together.await();
          }
          company.add(running.get());
          throw new OutOfMemoryError();
        };
    BatchJob other =
        solver -> {
          running.incrementAndGet();
          together.await();
          Thread.sleep(50);
          running.decrementAndGet();
        };
    CompletionException thrown =
        assertThrows(CompletionException.class, () -> Solver.solveAll(List.of(hungry, other), TWO));
    assertInstanceOf(OutOfMemoryError.class, thrown.getCause());
    assertEquals(2, company.size());
    assertEquals(0, company.get(1));
  }

  @Test
  void aFailureReachesTheCallerAfterTheOtherJobs() {
    AtomicInteger ended = new AtomicInteger();
    IOException fault = new IOException();
    Iterable<BatchJob> jobs =
        jobs(
            9,
            number ->
                solver -> {
                  if (number == 2) {
                    throw fault;
                  }
                  ended.incrementAndGet();
                });
    assertSame(
        fault,
        assertThrows(CompletionException.class, () -> Solver.solveAll(jobs, TWO)).getCause());
    assertEquals(8, ended.get());
  }

  @Test
  void aJobDoesNotInheritAnInterrupt() {
    List<Boolean> flags = new ArrayList<>();
    Solver.solveAll(
        jobs(
            3,
            number ->
                solver -> {
                  flags.add(Thread.currentThread().isInterrupted());
                  Thread.currentThread().interrupt();
                }),
        TWO.withThreads(1));
    assertEquals(List.of(false, false, false), flags);
  }

  @Test
  void aFailureIsDeliveredWhileTheIteratorWaitsForIt() {
    CompletableFuture<Throwable> heard = new CompletableFuture<>();
    BatchJob failing =
        new BatchJob() {
          @Override
          public void run(Function<Model, Result> solver) throws IOException {
            throw new IOException();
          }

          @Override
          public void onFailure(Throwable failure) {
            heard.complete(failure);
          }
        };
    Solver.solveAll(
        jobs(
            2,
            number -> {
              if (number > 0) {
                assertInstanceOf(IOException.class, heard.orTimeout(1, TimeUnit.MINUTES).join());
              }
              return failing;
            }),
        TWO);
  }

  @Test
  void anIteratorThatThrowsEndsTheBatch() {
    Iterable<BatchJob> jobs = jobs(9, number -> List.<BatchJob>of(solver -> {}).get(number));
    assertInstanceOf(
        IndexOutOfBoundsException.class,
        assertThrows(CompletionException.class, () -> Solver.solveAll(jobs, TWO)).getCause());
  }

  @Test
  void theTimeLimitCountsFromEachJobsOwnStart() {
    List<Long> left = new ArrayList<>();
    long hour = Duration.ofHours(1).toNanos();
    long[] spent = new long[3];
    IntFunction<BatchJob> slow =
        number ->
            solver -> {
              Thread.sleep(number == 0 ? 600 : 1);
              solver.apply(new Model());
              spent[number] = System.nanoTime();
            };
    SolveOptions options = TWO.withThreads(1).withTimeLimit(Duration.ofNanos(hour));
    new JobQueue(
            jobs(3, slow).iterator(),
            options,
            1,
            (model, own) -> {
              left.add(own.fields.timeLimitNanos);
              return Solver.solve(model, own);
            })
        .run();
    assertTrue(hour - left.get(0) >= 600_000_000);
    assertTrue(hour - left.get(1) <= spent[1] - spent[0]);
    assertTrue(hour - left.get(2) <= spent[2] - spent[1]);
  }

  @Test
  void anInterruptStopsTheRunningJobAndStartsNoMore() {
    Thread caller = Thread.currentThread();
    List<Status> found = new ArrayList<>();
    Solver.solveAll(
        jobs(
            5,
            number ->
                solver -> {
                  caller.interrupt();
                  found.add(solver.apply(project(1, 120)).status());
                }),
        TWO.withThreads(1));
    assertTrue(Thread.interrupted());
    assertEquals(1, found.size());
    assertNotEquals(Status.OPTIMAL, found.get(0));
  }

  private static Iterable<BatchJob> jobs(int count, IntFunction<BatchJob> job) {
    return () -> IntStream.range(0, count).mapToObj(job).iterator();
  }

  private static String solved(int seed, Function<Model, Result> solver) {
    Model model = project(seed, 40);
    Result result = solver.apply(model);
    return result.status()
        + " "
        + result.bound()
        + " "
        + result.statistics().work()
        + " "
        + model.tasks().stream().map(result::start).toList();
  }

  private static Model project(int seed, int size) {
    Random random = new Random(seed);
    Model model = new Model();
    List<Resource> resources =
        List.of(model.resource("a", 20), model.resource("b", 20), model.resource("c", 20));
    for (int number = 0; number < size; number++) {
      Task task = model.task("t" + number, 1 + random.nextInt(10));
      resources.forEach(resource -> task.uses(resource, 1 + random.nextInt(10)));
    }
    model.minimizeMakespan();
    return model;
  }
}
