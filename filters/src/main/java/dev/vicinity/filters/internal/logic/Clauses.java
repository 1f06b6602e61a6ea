package dev.vicinity.filters.internal.logic;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/** Posts a clause as the cheapest propagators that can enforce it. */
public final class Clauses {
  /** Up to here, one scan of a reified clause is cheaper than an implication for each literal. */
  private static final int LONGEST_SCANNED = 8;

  private Clauses() {}

  /** Posts that some positive is 1 or some negative is 0 exactly when the truth has a value. */
  public static void post(Engine engine, int[] positive, int[] negative, int truth, int when) {
    Domains domains = engine.domains();
    IntSet open = new IntLinkedOpenHashSet(positive.length + negative.length);
    for (int i = 0; i < positive.length + negative.length; i++) {
      int literal =
          i < positive.length
              ? Literal.of(positive[i], 1)
              : Literal.of(negative[i - positive.length], 0);
      if (Literal.isTrue(domains, literal) || open.contains(Literal.not(literal))) {
        engine.fix(truth, when);
        return;
      }
      if (!Literal.isFalse(domains, literal)) {
        open.add(literal);
      }
    }
    int[] literals = open.toIntArray();
    int holds = Literal.of(truth, when);
    if (literals.length == 0) {
      engine.fix(truth, 1 - when);
    } else if (Literal.isTrue(domains, holds) && literals.length > 1) {
      require(engine, literals);
    } else if (literals.length <= LONGEST_SCANNED) {
      engine.postPropagator(new ReifiedClause(literals, holds));
    } else {
      for (int literal : literals) {
        engine.postPropagator(new BinaryClause(Literal.not(literal), holds));
      }
      open.add(Literal.not(holds));
      require(engine, open.toIntArray());
    }
  }

  private static void require(Engine engine, int[] literals) {
    engine.postPropagator(
        literals.length == 2 ? new BinaryClause(literals[0], literals[1]) : new Clause(literals));
  }
}
