package dev.vicinity.choco;

import org.chocosolver.solver.constraints.Explained;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.solver.variables.events.PropagatorEventType;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;

/** Passes Choco's events to a {@link Mirror}, which it makes whenever it has no live one. */
@Explained
final class CumulativePropagator extends Propagator<IntVar> {
  private final Resource resource;
  private final boolean energy;
  private @Nullable Mirror mirror;

  CumulativePropagator(Resource resource, boolean energy) {
    super(resource.variables().toArray(new IntVar[0]), PropagatorPriority.QUADRATIC, true);
    this.resource = resource;
    this.energy = energy;
  }

  @Override
  public int getPropagationConditions(int variable) {
    return IntEventType.boundAndInst();
  }

  @Override
  public void propagate(int variable, int events) throws ContradictionException {
    mirror().read(variable);
    forcePropagate(PropagatorEventType.CUSTOM_PROPAGATION);
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    Mirror live = mirror();
    if (PropagatorEventType.isFullPropagation(events)) {
      // No events come while a constraint is unposted, and a reset drops those that were waiting.
      for (int variable = 0; variable < vars.length; variable++) {
        live.read(variable);
      }
    }
    live.settle();
  }

  @Override
  public ESat isEntailed() {
    return new Entailment(resource).verdict();
  }

  private Mirror mirror() {
    if (mirror == null || mirror.isExpired()) {
      mirror = new Mirror(this);
      new Translation(mirror.engine).post(resource, energy);
    }
    return mirror;
  }
}
