package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.improve.ElitePool;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.portfolio.Lane;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** One lane's part of the breeding: for a turn it evolves its own copy of the pool. */
final class Breeder {
  /** One child in so many is a mutant. Mutating a crossed child as well mostly spoils it. */
  private static final int MUTANTS = 7;

  /** A schedule is dropped if it is longer than the pool's worst by more than one part in this. */
  private static final int WORTH_JUSTIFYING = 30;

  private static final int WORTH_REPEATING = 200;

  /** The members that it made in its last turn, and that are still in its pool. */
  final List<Member> newcomers = new ArrayList<>();

  /** How many schedules it made in its last turn. */
  int births;

  private final SolveContext context;
  private final Project project;
  private final Lane lane;
  private final SplittableRandom random;
  private final Breeding.Founder founder;
  private final Generator generator;
  private final Variation variation;

  Breeder(
      SolveContext context,
      Project project,
      Lane lane,
      SplittableRandom random,
      Breeding.Founder founder) {
    this.context = context;
    this.project = project;
    this.lane = lane;
    this.random = random;
    this.founder = founder;
    generator = new Generator(project, lane.budget);
    variation = new Variation(project, random);
  }

  /** Forgets its last turn. */
  void begin() {
    newcomers.clear();
    births = 0;
  }

  /** Brings the incumbent into a pool. */
  void adopt(ElitePool<Member> pool, int radius) {
    generator.follow(context.starts(lane.incumbent.solution().orElseThrow()));
    develop(Project.FORWARD, 0, pool, radius);
  }

  /** Makes some founders, and then children, until the lane's work reaches a mark. */
  void breed(ElitePool<Member> pool, int radius, long founders, long until) {
    while (lane.budget.work() < until && !lane.incumbent.isSettled()) {
      int side = Project.FORWARD;
      int anchor = 0;
      if (births++ < founders || pool.members().isEmpty()) {
        generator.follow(founder.priorities(random, lane));
      } else {
        side = random.nextInt(2);
        Member father = pool.pick(random);
        Member mother = pool.pick(random);
        anchor = father.span;
        if (father.distance(mother) == 0 || random.nextInt(MUTANTS) == 0) {
          variation.mutate(father, side, generator.lists[side]);
        } else {
          variation.cross(father, mother, side, generator.lists[side]);
        }
      }
      develop(side, anchor, pool, radius);
    }
    newcomers.retainAll(pool.members());
  }

  /** Schedules a side's list, and justifies it for as long as that gains and may be of use. */
  private void develop(int first, int anchor, ElitePool<Member> pool, int radius) {
    Roster roster = project.roster;
    int side = roster == null ? first : Project.FORWARD;
    int span = roster == null ? generator.pass(side) : passUnder(roster, first, anchor);
    long worst =
        pool.isFull() ? pool.members().get(pool.members().size() - 1).span : Integer.MAX_VALUE;
    if (span > worst + 1 + worst / WORTH_JUSTIFYING) {
      return;
    }
    // On a large plan the next generation justifies again, which keeps a turn short.
    boolean small = project.size <= Generator.LOOK_BACK;
    int before;
    do {
      before = span;
      if (roster == null) {
        side = 1 - side;
        span = generator.pass(side);
      } else {
        span = passUnder(roster, Project.BACKWARD, span);
      }
    } while (small && span < before && span <= worst + 1 + worst / WORTH_REPEATING);
    if (project.time(span) < lane.incumbent.cost() && (roster == null || span <= roster.length)) {
      lane.budget.spend(2L * project.size);
      lane.incumbent.offer(context.values(generator.starts(side, span)));
    }
    if (span <= worst) {
      Member member = new Member(generator, span);
      if (pool.add(member, radius, lane.budget)) {
        newcomers.add(member);
      }
    }
  }

  /** A backward schedule cannot slide along a calendar, so a forward pass always follows it. */
  private int passUnder(Roster roster, int side, int anchor) {
    if (side == Project.BACKWARD) {
      generator.pass(side, roster, anchor);
    }
    return generator.pass(Project.FORWARD, roster, 0);
  }
}
