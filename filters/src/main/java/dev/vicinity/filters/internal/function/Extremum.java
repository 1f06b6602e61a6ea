package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.internal.Supposed;
import dev.vicinity.filters.internal.linear.Linear;
import dev.vicinity.filters.internal.logic.Clauses;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.Arrays;

/**
 * A result is the greatest, or the least, of some variables, on bounds. The description here is of
 * the greatest.
 *
 * <p>Precedences keep each variable at most the result. What is left is that some variable reaches
 * it. That needs only two witnesses, so a run takes constant time while they last.
 */
public final class Extremum implements Propagator {
  private final int[] variables;
  private final int result;
  private final int sign;

  // One variable that reaches the result's maximum, and another that reaches its minimum.
  private int leader;
  private int rival;

  private Extremum(int[] variables, int result, int sign) {
    this.variables = variables;
    this.result = result;
    this.sign = sign;
  }

  /** Posts it over at least one variable. */
  public static void post(Engine engine, int[] variables, int result, boolean greatest) {
    Domains domains = engine.domains();
    int[] distinct = new IntLinkedOpenHashSet(variables).toIntArray();
    if (Arrays.stream(distinct).allMatch(v -> domains.min(v) >= 0 && domains.max(v) <= 1)) {
      if (engine.removeBelow(result, 0) && engine.removeAbove(result, 1)) {
        int[] none = {};
        Clauses.post(
            engine,
            greatest ? distinct : none,
            greatest ? none : distinct,
            result,
            greatest ? 1 : 0);
      }
      return;
    }
    if (distinct.length == 2
        && distinct[0] != result
        && distinct[1] != result
        && (long) domains.max(result) - domains.min(result) <= Linear.NARROW) {
      engine.postPropagator(new Larger(distinct[0], distinct[1], result, greatest ? 1 : -1));
      return;
    }
    for (int variable : distinct) {
      engine.postPrecedence(greatest ? variable : result, 0, greatest ? result : variable);
    }
    engine.postPropagator(new Extremum(distinct, result, greatest ? 1 : -1));
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    for (int variable : variables) {
      watches.add(variable, sign > 0 ? Change.MAX : Change.MIN);
    }
    watches.add(result, sign > 0 ? Change.MIN : Change.MAX);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    leader = seek(store, leader, -1, reach(domains, result));
    int best = variables[leader];
    if (!(sign > 0
        ? store.removeAbove(result, domains.max(best))
        : store.removeBelow(result, domains.min(best)))) {
      return false;
    }
    int floor = sign > 0 ? domains.min(result) : -domains.max(result);
    rival = seek(store, rival, leader, floor);
    if (rival != leader && reach(domains, variables[rival]) >= floor) {
      return true;
    }
    store.note(leader);
    store.postPrecedence(sign > 0 ? result : best, 0, sign > 0 ? best : result);
    return store.entail();
  }

  @Override
  public boolean explain(Reason reason) {
    // No variable reaches the floor, but for the leader if the claim is that it is the result.
    long floor = sign > 0 ? Supposed.min(reason, result) : -Supposed.max(reason, result);
    for (int position = 0; position < variables.length; position++) {
      if (reason.isPrecedence() && position == reason.note()) {
        continue;
      }
      if (sign > 0) {
        reason.atMost(variables[position], floor - 1);
      } else {
        reason.atLeast(variables[position], 1 - floor);
      }
    }
    if (sign > 0) {
      Supposed.atLeast(reason, result, floor);
    } else {
      Supposed.atMost(reason, result, -floor);
    }
    return true;
  }

  /** Going round, the first position that reaches a goal, or else the one that comes nearest. */
  private int seek(Store store, int from, int skipped, int goal) {
    int best = from;
    int farthest = Integer.MIN_VALUE;
    int position = from;
    int steps = 0;
    for (; steps < variables.length && farthest < goal; steps++) {
      int reach = reach(store.domains(), variables[position]);
      if (position != skipped && reach > farthest) {
        best = position;
        farthest = reach;
      }
      position = position + 1 == variables.length ? 0 : position + 1;
    }
    store.charge(steps);
    return best;
  }

  private int reach(Domains domains, int variable) {
    return sign > 0 ? domains.max(variable) : -domains.min(variable);
  }
}
