package dev.vicinity.solver.internal.construct;

import dev.vicinity.solver.internal.improve.Improver;
import dev.vicinity.solver.internal.improve.Workshop;
import dev.vicinity.solver.internal.progress.Lane;
import dev.vicinity.solver.internal.progress.Rounds;
import java.util.List;
import java.util.Optional;

/** Breeds schedules in a lane. */
public final class Evolution implements Improver {
  private final Lane lane;

  private Evolution(Workshop shop) {
    lane = shop.rounds().lane(own -> new Construction(shop, own.incumbent, own.budget)::improve);
  }

  /** The improver, if the plan is exact. */
  public static Optional<Improver> of(Workshop shop) {
    return shop.isPlanExact() ? Optional.of(new Evolution(shop)) : Optional.empty();
  }

  @Override
  public int weight() {
    return FULL;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    return List.of(new Rounds.Turn(lane, work));
  }
}
