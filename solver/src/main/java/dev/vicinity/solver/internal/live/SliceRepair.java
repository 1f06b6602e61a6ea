package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.RepairRegion.SEED;
import static dev.vicinity.solver.internal.live.SharedResource.NEVER;

import dev.vicinity.solver.internal.search.Verdict;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;

/**
 * Makes room for a task in one slice of its window, or proves that there is none.
 *
 * <p>A short {@link EjectionChain} does for most calls. After it, each round solves a region twice.
 * With all other tasks down to their compulsory parts, a refutation is a proof. With all other
 * tasks where they are, a solution is a schedule. If neither comes, a longer chain is tried, and
 * the tasks in the way of the first solution join the region.
 */
final class SliceRepair {
  private static final int FIRST_STEPS = 16;

  /** A chain's step costs about half of this. */
  private static final int WORK_PER_STEP = 128;

  // A region of so many tasks, or in a schedule of so many, may always grow.
  private static final int SMALL_REGION = 16;
  private static final int SMALL_SCHEDULE = 128;

  /** The search by order goes first with one such share, which does for a handful of tasks. */
  private static final int QUICK_SHARES = 64;

  private final Timetable timetable;
  private final RepairRegion region;
  private final Evidence evidence;
  private final Work work;
  private final Growth growth;
  private long nextStart;
  private int round;

  /** Whether the region did not grow after the last round. */
  private boolean closed;

  /** Whether a search in place has given up. Until then a larger region is cheap to try. */
  private boolean hard;

  SliceRepair(Timetable timetable, RepairRegion region, Evidence evidence, Work work) {
    this.timetable = timetable;
    this.region = region;
    this.evidence = evidence;
    this.work = work;
    growth = new Growth(timetable, region, work);
    nextStart = region.to + 1;
  }

  /** Where the next slice begins. A proof may hold for more than this one. */
  long nextStart() {
    return nextStart;
  }

  /** Inserts the seed and moves other tasks, or else changes nothing. */
  Verdict run(Moves moves) {
    EjectionChain chain = new EjectionChain(timetable, region.slot(SEED), region.from, work);
    if (chain.run(FIRST_STEPS, moves)) {
      return Verdict.SOLVED;
    }
    growth.begin(chain.ejected());
    for (round = 0; !work.isSpent(); round++) {
      if (linksRefute()) {
        return Verdict.REFUTED;
      }
      RegionBounds free = new RegionBounds(timetable, region, true, region.to, work);
      if (!free.tighten()) {
        break;
      }
      RegionProblem relaxed = subproblem(free);
      List<Zone> zones = Zone.around(timetable, relaxed, work);
      if (!work.isSpent()
          && (energyRefutes(relaxed, zones) || searchRefutes(free, relaxed, zones))) {
        return Verdict.REFUTED;
      }
      long steps =
          Math.min(work.leftToGrow() / WORK_PER_STEP, (long) FIRST_STEPS << Math.min(round, 30));
      if (solves(moves) || chain.run(steps, moves)) {
        return Verdict.SOLVED;
      }
      boolean grew = growth.widen(relaxed, zones);
      if (grew ? hard && !isSmall() && work.leftToGrow() == 0 : closed) {
        break;
      }
      closed = !grew;
    }
    return Verdict.UNDECIDED;
  }

  /** Tests the links alone, against this slice and all that follow. */
  private boolean linksRefute() {
    if (!timetable.tasks.isLinked(region.slot(SEED))) {
      return false;
    }
    RegionBounds bounds = new RegionBounds(timetable, region, true, region.last, work);
    boolean tight = bounds.tighten();
    if (tight ? bounds.earliest[SEED] <= region.to : !bounds.isRefuted()) {
      return false;
    }
    nextStart = tight ? bounds.earliest[SEED] : NEVER;
    bounds.blameChain(evidence);
    return true;
  }

  private boolean energyRefutes(RegionProblem relaxed, List<Zone> zones) {
    for (Zone zone : zones) {
      long until =
          zone.members.contains(SEED)
              ? EnergyCheck.refute(timetable, relaxed, zone, work)
              : Long.MIN_VALUE;
      if (until != Long.MIN_VALUE) {
        nextStart = Math.max(nextStart, until);
        blame(List.of(zone));
        return true;
      }
    }
    return false;
  }

  /** Solves the relaxed subproblem. A solution becomes what the region wants. */
  private boolean searchRefutes(RegionBounds bounds, RegionProblem relaxed, List<Zone> zones) {
    Verdict verdict = inPlace(relaxed, movables(zones));
    // The copy may have to round its times, which a proof without the widest tasks need not.
    if (verdict != Verdict.SOLVED && (relaxed.beyondReach || !relaxed.fitsEngine())) {
      RegionProblem narrow = new RegionProblem(timetable, region, bounds, true, work);
      List<Zone> fewer = Zone.around(timetable, narrow, work);
      Verdict without = inPlace(narrow, movables(fewer));
      if (orOnCopy(without, narrow, fewer) == Verdict.REFUTED) {
        blame(fewer);
        return true;
      }
    }
    verdict = orOnCopy(verdict, relaxed, zones);
    if (verdict == Verdict.SOLVED) {
      relaxed.suggest();
    } else if (verdict == Verdict.REFUTED && !relaxed.beyondReach) {
      blame(zones);
      return true;
    }
    return false;
  }

  /** Goes on with the stronger searches, if the one in place has decided nothing. */
  private Verdict orOnCopy(Verdict known, RegionProblem problem, List<Zone> zones) {
    if (known != Verdict.UNDECIDED || allowance() <= CopySearch.FEE) {
      return known;
    }
    Verdict quick = byOrder(problem, zones, allowance() / QUICK_SHARES);
    if (quick != Verdict.UNDECIDED) {
      return quick;
    }
    CopySearch search = new CopySearch(timetable, problem, zones, work);
    Verdict verdict = search.solve(allowance());
    if (verdict == Verdict.REFUTED || (verdict == Verdict.SOLVED && search.isExact())) {
      return verdict;
    }
    if (verdict == Verdict.SOLVED) {
      problem.suggest();
      if (!problem.relaxed && inPlace(problem, IntList.of()) == Verdict.SOLVED) {
        return verdict;
      }
    }
    return byOrder(problem, zones, allowance());
  }

  private Verdict byOrder(RegionProblem problem, List<Zone> zones, long allowed) {
    if (!closed || problem.size > OrderSearch.MOST_TASKS) {
      return Verdict.UNDECIDED;
    }
    Work share = new Work(allowed);
    Verdict verdict = new OrderSearch(timetable, problem, zones, share).solve();
    work.spend(allowed - share.left());
    return verdict;
  }

  /** Solves the region with all other tasks where they are, and keeps a solution. */
  private boolean solves(Moves moves) {
    RegionBounds bounds = new RegionBounds(timetable, region, false, region.to, work);
    if (!bounds.tighten()) {
      return false;
    }
    RegionProblem problem = subproblem(bounds);
    Verdict verdict = inPlace(problem, IntList.of());
    if (verdict == Verdict.UNDECIDED && closed) {
      verdict = orOnCopy(verdict, problem, Zone.around(timetable, problem, work));
    }
    if (verdict == Verdict.SOLVED) {
      keep(problem, moves);
    }
    return verdict == Verdict.SOLVED;
  }

  private void keep(RegionProblem solved, Moves moves) {
    for (int task = 1; task < solved.size; task++) {
      if (solved.starts[task] != solved.homes[task]) {
        moves.note(solved.slots[task], solved.homes[task]);
        timetable.move(solved.slots[task], solved.starts[task]);
      }
    }
    timetable.tasks.setStart(solved.slots[SEED], solved.starts[SEED]);
    timetable.insert(solved.slots[SEED]);
    timetable.model.settle();
  }

  private RegionProblem subproblem(RegionBounds bounds) {
    bounds.applyHorizon();
    return new RegionProblem(timetable, region, bounds, false, work);
  }

  private Verdict inPlace(RegionProblem problem, IntList lowered) {
    Verdict verdict = InPlaceSearch.solve(timetable, problem, lowered, work);
    hard |= verdict == Verdict.UNDECIDED;
    return verdict;
  }

  private boolean isSmall() {
    return region.size() <= SMALL_REGION || timetable.size() <= SMALL_SCHEDULE;
  }

  /** What a learning search may spend. */
  private long allowance() {
    if (closed) {
      return work.left() - work.left() / 3;
    }
    // The first region is cheaper to grow than to learn on.
    return round == 0 ? 0 : work.leftToGrow() / 2;
  }

  private IntList movables(List<Zone> zones) {
    IntSet movable = new IntLinkedOpenHashSet();
    for (Zone zone : zones) {
      for (int k = 0; k < zone.others.size(); k++) {
        if (timetable.canLeave(zone.others.getInt(k), zone.from, zone.to)) {
          movable.add(zone.others.getInt(k));
        }
      }
    }
    return new IntArrayList(movable);
  }

  private void blame(List<Zone> zones) {
    evidence.setKind(Refusal.Kind.CROWDED);
    new RegionBounds(timetable, region, true, region.to, work).blameAll(evidence);
    for (Zone zone : zones) {
      zone.others.forEach(slot -> evidence.add(timetable.tasks.handle(slot)));
    }
  }
}
