package dev.vicinity.choco;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.internal.Engines;
import dev.vicinity.engine.internal.Learning;
import dev.vicinity.engine.internal.Literal;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.chocosolver.sat.Reason;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.IntVar;

/**
 * Turns the reasons of a {@link Mirror}'s engine into clauses for Choco's learning. A reason is
 * followed back, through stand-ins and bounds that Choco has yet to hear of, to bounds that Choco
 * has. Each is named by the variable's present bound, since an earlier one may have no literal.
 */
final class Clauses {
  /** Choco keeps the first place of a clause for the literal that it asserts. */
  private static final int RESERVED = 0;

  private final Learning learning;
  private final Propagator<IntVar> owner;
  private final IntVar[] variables;

  /** The bounds that the engine was declared with, if they rest on decisions. */
  private final IntList premises = new IntArrayList();

  private IntSet literals = IntSet.of();

  /** Takes an engine with explanations whose variables have the owner's present bounds. */
  Clauses(Engine engine, Propagator<IntVar> owner) {
    this.owner = owner;
    learning = Engines.learning(engine);
    variables = owner.getVars();
    if (owner.getModel().getSolver().getDecisionPath().size() > 1) {
      for (IntVar variable : variables) {
        premises.add(variable.getMinLit());
        premises.add(variable.getMaxLit());
      }
    }
  }

  Reason ofMin(int variable) {
    return clause(() -> learning.support(2 * variable, this::take));
  }

  Reason ofMax(int variable) {
    return clause(() -> learning.support(2 * variable + 1, this::take));
  }

  Reason ofFailure() {
    return clause(() -> learning.supportFailure(this::take));
  }

  private Reason clause(Runnable gather) {
    literals = new IntLinkedOpenHashSet();
    literals.add(RESERVED);
    literals.addAll(premises);
    gather.run();
    return owner.r(literals.toIntArray());
  }

  /** Adds the literal for a fact of the engine's, if Choco knows that fact. */
  private boolean take(long fact) {
    if (Literal.isHole(fact) || Literal.variable(fact) >= variables.length) {
      return false;
    }
    IntVar variable = variables[Literal.variable(fact)];
    boolean lower = Literal.view(fact) % 2 == 0;
    boolean known = Literal.holds(fact, lower ? variable.getLB() : variable.getUB());
    if (known) {
      literals.add(lower ? variable.getMinLit() : variable.getMaxLit());
    }
    return known;
  }
}
