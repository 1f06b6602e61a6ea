package dev.vicinity.choco;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.memory.structure.IOperation;
import org.chocosolver.sat.Reason;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * An engine that follows the bounds of a propagator's variables, and Choco's backtracking. The
 * engine's variable i is the propagator's variable i. The solver's thread owns it.
 *
 * <p>Its root is the world in which it was made, and it expires when Choco leaves that world. A
 * deeper world gets a level only if something is done in it.
 */
final class Mirror {
  // With one thread the engine starts none, so it need not be closed.
  final Engine engine;

  private final Domains domains;

  /** There only under clause learning. */
  private final @Nullable Clauses clauses;

  private final Propagator<IntVar> owner;
  private final IntVar[] variables;
  private final IEnvironment worlds;
  private final IntArrayList changed = new IntArrayList();
  private final IntConsumer collect = changed::add;

  // Choco's trailed integers would not do: one made deep in a search is not restored above there.
  private final IOperation leave = this::leave;
  private int stamp;
  private boolean expired;

  Mirror(Propagator<IntVar> owner) {
    this.owner = owner;
    engine = new Engine(EngineOptions.defaults().withThreads(1).withExplanations(owner.lcg()));
    domains = engine.domains();
    clauses = owner.lcg() ? new Clauses(engine, owner) : null;
    variables = owner.getVars();
    for (IntVar variable : variables) {
      engine.newVariable(variable.getLB(), variable.getUB());
    }
    worlds = owner.getModel().getEnvironment();
    stamp = worlds.getTimeStamp();
    worlds.save(leave);
  }

  boolean isExpired() {
    return expired;
  }

  /** Gives the engine one variable's bounds. A failure shows at the next {@link #settle}. */
  void read(int variable) {
    enter();
    engine.removeBelow(variable, variables[variable].getLB());
    engine.removeAbove(variable, variables[variable].getUB());
  }

  /** Propagates, and hands Choco the new bounds, until neither side has more to tell. */
  void settle() throws ContradictionException {
    enter();
    boolean again;
    do {
      if (engine.propagate() != Outcome.CONSISTENT) {
        owner.fails(clauses == null ? Reason.undef() : clauses.ofFailure());
      }
      changed.clear();
      engine.drainChanges(collect);
      again = false;
      for (int i = 0; i < changed.size(); i++) {
        int variable = changed.getInt(i);
        again |= variable < variables.length && write(variable);
      }
    } while (again);
  }

  /**
   * Returns whether Choco's bounds end up tighter than the engine's, as a hole makes them. Choco
   * sends a propagator no event for its own change, so they are read back here.
   */
  private boolean write(int variable) throws ContradictionException {
    IntVar target = variables[variable];
    int min = domains.min(variable);
    int max = domains.max(variable);
    if (min > target.getLB()) {
      target.updateLowerBound(
          min, owner, clauses == null ? Reason.undef() : clauses.ofMin(variable));
    }
    if (max < target.getUB()) {
      target.updateUpperBound(
          max, owner, clauses == null ? Reason.undef() : clauses.ofMax(variable));
    }
    boolean tighter = target.getLB() > min || target.getUB() < max;
    if (tighter) {
      read(variable);
    }
    return tighter;
  }

  /** Choco's time stamp moves with each of its pushes and pops. */
  private void enter() {
    if (stamp != worlds.getTimeStamp()) {
      stamp = worlds.getTimeStamp();
      engine.push();
      worlds.save(leave);
    }
  }

  private void leave() {
    if (engine.depth() == 0) {
      expired = true;
    } else {
      engine.pop();
    }
  }
}
