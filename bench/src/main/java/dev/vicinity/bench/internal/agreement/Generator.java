package dev.vicinity.bench.internal.agreement;

import static dev.vicinity.bench.internal.agreement.Scenario.NONE;
import static dev.vicinity.solver.Comparison.AT_MOST;
import static dev.vicinity.solver.Comparison.EQUAL;
import static dev.vicinity.solver.Comparison.NOT_EQUAL;

import dev.vicinity.bench.internal.agreement.Scenario.Job;
import dev.vicinity.bench.internal.agreement.Scenario.Link;
import dev.vicinity.bench.internal.agreement.Scenario.Pool;
import dev.vicinity.bench.internal.agreement.Scenario.Shift;
import dev.vicinity.bench.internal.agreement.Scenario.Term;
import dev.vicinity.bench.internal.agreement.Scenario.Use;
import dev.vicinity.solver.Comparison;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Draws a {@link Scenario} of 8 to 40 jobs. Each feature is left out of some, so that plain
 * problems come up too. Jobs come in rough order of time, which links, windows and side constraints
 * follow.
 */
final class Generator {
  private static final int FEWEST = 8;
  private static final int MOST = 40;

  /** More terms in a sum make too many models that nobody proves. */
  private static final int MOST_COSTED = 7;

  private final Scenario scenario = new Scenario();
  private final List<Job> jobs = scenario.jobs;
  private final Random random;
  private final int count;

  /** The greatest duration, and about how long a schedule is. */
  private final int longest;

  private final int span;
  private final List<Job> optional = new ArrayList<>();

  private Generator(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    count = between(FEWEST, MOST);
    longest = oneIn(4) ? between(20, 90) : between(4, 10);
    span = longest * (count + 8) / 5;
    // Past the last constant, a longer gap between two jobs than any lag can be closed.
    scenario.horizon = 3 * span + 4 * longest * count;
  }

  static Scenario draw(long seed) {
    Generator generator = new Generator(seed);
    generator.addJobs();
    generator.addLinks();
    generator.addResources();
    for (int left = generator.oneIn(4) ? 0 : generator.between(1, 5); left > 0; left--) {
      generator.addSide();
    }
    if (generator.oneIn(2)) {
      generator.addCost();
    }
    return generator.scenario;
  }

  private void addJobs() {
    boolean choices = !oneIn(3);
    boolean elastic = oneIn(2);
    boolean released = oneIn(2);
    int due = oneIn(2) ? NONE : span * between(7, 15) / 10;
    int always = scenario.variable(1, 1);
    while (jobs.size() < count) {
      int ways =
          choices && !jobs.isEmpty() && oneIn(5) ? Math.min(between(1, 3), count - jobs.size()) : 0;
      List<Term> presences = new ArrayList<>();
      for (int way = 0; way < Math.max(1, ways); way++) {
        int place = span * jobs.size() / count;
        int release = released && oneIn(2) ? between(0, place) : 0;
        int least = oneIn(30) ? 0 : between(1, longest);
        int most = elastic && oneIn(4) ? between(least, longest) : least;
        int deadline =
            due != NONE && oneIn(6) ? Math.min(due, place + between(longest, 3 * longest)) : due;
        Job job =
            new Job(
                scenario.variable(release, scenario.horizon),
                scenario.variable(least, most),
                scenario.variable(0, scenario.horizon),
                ways == 0 ? always : scenario.variable(0, 1),
                deadline == NONE ? NONE : Math.max(deadline, release + most));
        jobs.add(job);
        presences.add(new Term(1, job.presence()));
        if (ways == 1) {
          optional.add(job);
        }
      }
      if (ways > 1) {
        require(presences, EQUAL, 1, NONE);
      }
    }
    if (optional.size() > 1) {
      require(
          optional.stream().map(job -> new Term(-1, job.presence())).toList(),
          AT_MOST,
          -between(1, optional.size() - 1),
          NONE);
    }
    List<Job> stretchy = jobs.stream().filter(job -> !scenario.isFixed(job.duration())).toList();
    if (!stretchy.isEmpty()) {
      int work =
          stretchy.stream()
              .mapToInt(job -> scenario.min(job.duration()) + scenario.max(job.duration()))
              .sum();
      require(
          stretchy.stream().map(job -> new Term(-1, job.duration())).toList(),
          AT_MOST,
          -work / 2,
          NONE);
    }
  }

  private void addLinks() {
    boolean lags = !oneIn(3);
    boolean delays = oneIn(2);
    for (int after = 1; after < count; after++) {
      for (int left = between(count > 20 ? 1 : 0, 2); left > 0; left--) {
        int before = between(Math.max(0, after - 8), after - 1);
        int lag = lags && oneIn(3) ? between(-longest / 4, longest / 2) : 0;
        scenario.links.add(new Link(before, !lags || !oneIn(4), lag, after));
        if (delays && oneIn(8)) {
          scenario.links.add(new Link(after, false, -between(longest, 3 * longest), before));
        }
      }
    }
  }

  private void addResources() {
    int machines = oneIn(3) ? 0 : between(1, 4);
    for (int left = machines; left > 0; left--) {
      scenario.machines.add(some(between(3, Math.min(10, count * 2 / 3))));
    }
    boolean calendars = !oneIn(3);
    for (int left = between(machines == 0 ? 1 : 0, 3); left > 0; left--) {
      int capacity = between(2, 10);
      List<Use> uses = new ArrayList<>();
      for (int job : some(between(count / 3, Math.min(count, 24)))) {
        int demand = between(1, Math.max(1, capacity * 2 / 3));
        uses.add(new Use(job, scenario.variable(demand, demand)));
      }
      List<Shift> shifts = new ArrayList<>();
      for (int from = between(0, span); calendars && from < span; ) {
        int to = from + between(1, longest);
        shifts.add(new Shift(from, to, oneIn(3) ? 0 : between(1, capacity + 2)));
        from = to + between(0, 4 * longest);
      }
      if (oneIn(5)) {
        uses.add(modal(capacity));
      }
      scenario.pools.add(new Pool(capacity, shifts, uses));
    }
  }

  /** A job that needs less of a resource the longer it takes, if it has that choice. */
  private Use modal(int capacity) {
    int job =
        some(count).stream()
            .filter(each -> !scenario.isFixed(jobs.get(each).duration()))
            .findFirst()
            .orElse(0);
    int duration = jobs.get(job).duration();
    int demand = scenario.variable(0, capacity);
    int most = scenario.max(duration);
    List<Integer> demands =
        IntStream.rangeClosed(0, most)
            .mapToObj(length -> 1 + capacity * (most - length) / (2 * most + 1))
            .toList();
    scenario.sides.add(new Side.Element(duration, demands, demand));
    return new Use(job, demand);
  }

  private void addSide() {
    int first = between(0, count - 2);
    Job a = jobs.get(first);
    Job b = jobs.get(between(first + 1, Math.min(count - 1, first + 5)));
    List<Term> gap = List.of(new Term(1, b.start()), new Term(-1, a.start()));
    switch (random.nextInt(8)) {
      case 0 ->
          scenario.sides.add(
              new Side.Distinct(
                  some(between(3, 8)).stream().map(job -> jobs.get(job).start()).toList()));
      case 1 -> {
        int from = between(0, span);
        scenario.sides.add(
            new Side.Outside(oneIn(2) ? a.start() : a.end(), from, from + between(0, 2 * longest)));
      }
      case 2 -> require(gap, oneIn(2) ? EQUAL : NOT_EQUAL, between(0, 2 * longest), NONE);
      case 3 ->
          require(gap, AT_MOST, between(0, 2 * longest), oneIn(2) ? a.presence() : b.presence());
      case 4 -> {
        // One of the two comes first, with a setup between them.
        int one = scenario.variable(0, 1);
        int other = scenario.variable(0, 1);
        require(List.of(new Term(1, one), new Term(1, other)), EQUAL, 1, NONE);
        require(
            List.of(new Term(1, a.end()), new Term(-1, b.start())),
            AT_MOST,
            -between(0, longest),
            one);
        require(
            List.of(new Term(1, b.end()), new Term(-1, a.start())),
            AT_MOST,
            -between(0, longest),
            other);
      }
      case 5 -> {
        List<Integer> chosen = some(3);
        int budget = chosen.stream().mapToInt(job -> longest + span * job / count).sum();
        require(
            chosen.stream().map(job -> new Term(1, jobs.get(job).end())).toList(),
            AT_MOST,
            budget * between(8, 16) / 10,
            NONE);
      }
      case 6 -> {
        int last = scenario.variable(0, scenario.horizon);
        scenario.sides.add(new Side.Maximum(List.of(a.end(), b.end()), last));
        require(
            List.of(new Term(1, last), new Term(-1, a.start())),
            AT_MOST,
            between(longest, 3 * longest),
            NONE);
      }
      default -> {
        Job wanted = optional.isEmpty() ? b : optional.get(random.nextInt(optional.size()));
        require(
            List.of(new Term(1, a.presence()), new Term(-1, wanted.presence())), AT_MOST, 0, NONE);
      }
    }
  }

  /** Weighted ends, or tardiness and maybe earliness, and a price for each job that is left out. */
  private void addCost() {
    int kind = random.nextInt(3);
    for (int number : some(between(2, MOST_COSTED))) {
      int end = jobs.get(number).end();
      int due = longest + span * number / count / 2;
      int late = kind == 0 ? end : scenario.variable(0, scenario.horizon);
      scenario.cost.add(new Term(between(1, 5), late));
      if (kind > 0) {
        require(List.of(new Term(1, end), new Term(-1, late)), AT_MOST, due, NONE);
      }
      if (kind == 2) {
        int early = scenario.variable(0, due);
        require(List.of(new Term(-1, end), new Term(-1, early)), AT_MOST, -due, NONE);
        scenario.cost.add(new Term(between(1, 3), early));
      }
    }
    for (Job job : optional) {
      int price = between(1, 3 * longest);
      scenario.fixedCost += price;
      scenario.cost.add(new Term(-price, job.presence()));
    }
  }

  private void require(List<Term> terms, Comparison comparison, int constant, int guard) {
    scenario.sides.add(new Side.Linear(terms, comparison, constant, guard));
  }

  /** So many different jobs, in any order. */
  private List<Integer> some(int size) {
    List<Integer> all = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(all, random);
    return List.copyOf(all.subList(0, size));
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }
}
