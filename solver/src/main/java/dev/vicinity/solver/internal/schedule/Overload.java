package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.model.Names;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** Puts into words that some tasks have more energy than a resource offers within their windows. */
final class Overload {
  private final Timing timing;
  private final Plan plan;
  private final int resource;
  private final IntList tasks;
  private final long from;
  private final long to;

  Overload(Timing timing, int resource, IntList tasks) {
    this.timing = timing;
    this.plan = timing.plan;
    this.resource = resource;
    this.tasks = tasks;
    from = tasks.intStream().mapToLong(timing::earliestStart).min().orElseThrow();
    to = tasks.intStream().mapToLong(timing::latestEnd).max().orElseThrow();
  }

  /** Blames the tasks, and those whose precedences hold them within the stretch. */
  Refutation refutation(Budget budget) {
    Chains.Closure holding = new Chains(timing, budget).closure();
    tasks.forEach(task -> holding.add(task, from, to));
    IntSet own = new IntOpenHashSet(tasks);
    IntList others = IntArrayList.toList(holding.tasks().filter(task -> !own.contains(task)));
    String needs =
        String.format(
            "%s: %s %s %s",
            plan.problem.resourceName.get(resource),
            Names.all(tasks, plan::name),
            tasks.size() == 1 ? "needs" : "need",
            need());
    String offers =
        (plan.problem.changesBetween(resource, from, to) ? "where the calendar" : "which")
            + " offers "
            + offer()
            + (others.isEmpty()
                ? ""
                : String.format(
                    "; precedences with %s keep %s there",
                    Names.all(others, plan::name), tasks.size() == 1 ? "it" : "them"));
    IntStream blamed = IntStream.concat(tasks.intStream(), others.intStream());
    return new Refutation(
        IntArrayList.toList(blamed.map(task -> plan.source[task])),
        wording(needs, from, to, offers));
  }

  /** Static, so that a result does not keep the plan alive. */
  private static Refutation.Wording wording(String needs, long from, long to, String offers) {
    return time ->
        String.format("%s between %s and %s, %s", needs, time.apply(from), time.apply(to), offers);
  }

  private BigInteger need() {
    BigInteger need = BigInteger.ZERO;
    for (int task : tasks) {
      for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
        if (plan.useResource[use] == resource) {
          need = need.add(BigInteger.valueOf(plan.energy(use)));
        }
      }
    }
    return need;
  }

  private long offer() {
    Supply supply = new Supply(plan.calendar(resource), level -> level);
    return supply.until((int) to) - supply.until((int) from);
  }
}
