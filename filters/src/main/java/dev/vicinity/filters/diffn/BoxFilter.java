package dev.vicinity.filters.diffn;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;

/** One filter runs both rules, so that they share an intersection graph. */
final class BoxFilter implements Filter {
  /** A note that is no box's number, as those of the sweep are. */
  private static final int VOLUME = Integer.MAX_VALUE;

  final boolean checksVolume;
  private final Filter sweep;
  private final Filter volume;

  BoxFilter(BoxTable boxes, boolean checksVolume) {
    this.checksVolume = checksVolume;
    sweep = new BoxSweep(boxes);
    volume = new VolumeCheck(boxes);
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    return subset.size() < 2
        || (sweep.filter(subset, domains, delta)
            && (!checksVolume || checkVolume(subset, domains, delta)));
  }

  boolean checkVolume(Subset subset, Domains domains, Delta delta) {
    delta.note(VOLUME);
    return volume.filter(subset, domains, delta);
  }

  @Override
  public boolean explain(Reason reason) {
    return (reason.note() == VOLUME ? volume : sweep).explain(reason);
  }
}
