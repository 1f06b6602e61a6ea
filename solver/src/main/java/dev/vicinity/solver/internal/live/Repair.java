package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.Region.SEED;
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
 * <p>Each round solves a region twice. With all other tasks where they are, a solution is a
 * schedule. With all other tasks down to their compulsory parts, a refutation is a proof. If
 * neither comes, the solution of the second shows which tasks are in the way, and they join.
 */
final class Repair {
  /** While the region can still grow, a learning search gets one such share of the work. */
  private static final int SHARES = 4;

  private final Timetable timetable;
  private final Region region;
  private final Evidence evidence;
  private final Work work;
  private final Growth growth;
  private long nextStart;
  private boolean lastRound;

  Repair(Timetable timetable, Region region, Evidence evidence, Work work) {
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
    growth.begin();
    while (!work.isSpent()) {
      if (linksRefute()) {
        return Verdict.REFUTED;
      }
      RegionBounds held = new RegionBounds(timetable, region, false, region.to, work);
      Subproblem real = held.tighten() ? subproblem(held) : null;
      Verdict found = real == null ? Verdict.REFUTED : inPlace(real, IntList.of());
      if (real != null && found == Verdict.SOLVED) {
        Commit.apply(timetable, real, moves);
        return found;
      }
      RegionBounds free = new RegionBounds(timetable, region, true, region.to, work);
      if (!free.tighten()) {
        break;
      }
      Subproblem relaxed = subproblem(free);
      List<Zone> zones = Zone.around(timetable, relaxed, work);
      if (!work.isSpent()
          && (energyRefutes(relaxed, zones) || searchRefutes(free, relaxed, zones))) {
        return Verdict.REFUTED;
      }
      if (real != null && found == Verdict.UNDECIDED && solvesOnCopy(real)) {
        Commit.apply(timetable, real, moves);
        return Verdict.SOLVED;
      }
      boolean grew = growth.widen(relaxed, zones);
      if (lastRound && !grew) {
        break;
      }
      lastRound = !grew;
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

  private boolean energyRefutes(Subproblem relaxed, List<Zone> zones) {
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
  private boolean searchRefutes(RegionBounds bounds, Subproblem relaxed, List<Zone> zones) {
    Verdict verdict = inPlace(relaxed, movables(zones));
    // The copy may have to round its times, which a proof without the widest tasks need not.
    if (verdict != Verdict.SOLVED && (relaxed.beyondReach || !relaxed.fitsEngine())) {
      Subproblem narrow = new Subproblem(timetable, region, bounds, true, work);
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

  private Verdict orOnCopy(Verdict known, Subproblem problem, List<Zone> zones) {
    return known == Verdict.UNDECIDED
        ? new CopySearch(timetable, problem, zones, work).solve(allowance())
        : known;
  }

  private boolean solvesOnCopy(Subproblem real) {
    CopySearch search = new CopySearch(timetable, real, Zone.around(timetable, real, work), work);
    if (search.solve(allowance()) != Verdict.SOLVED) {
      return false;
    }
    if (search.isExact()) {
      return true;
    }
    real.suggest();
    return inPlace(real, IntList.of()) == Verdict.SOLVED;
  }

  private Subproblem subproblem(RegionBounds bounds) {
    bounds.applyHorizon();
    return new Subproblem(timetable, region, bounds, false, work);
  }

  private Verdict inPlace(Subproblem problem, IntList lowered) {
    return InPlaceSearch.solve(timetable, problem, lowered, work);
  }

  private long allowance() {
    return lastRound ? work.left() : work.left() / SHARES;
  }

  private IntList movables(List<Zone> zones) {
    IntSet movable = new IntLinkedOpenHashSet();
    for (Zone zone : zones) {
      for (int k = 0; k < zone.others.size(); k++) {
        if (timetable.isMovable(zone.others.getInt(k))) {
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
