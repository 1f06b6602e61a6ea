package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Which items of which rules each variable belongs to, as linked lists in flat arrays. */
final class Subscriptions {
  private static final int END = -1;
  private static final int FIELDS = 3;

  // In place of an item: the whole scope, on any change or on a fall of the maximum.
  private static final int ALL = -1;
  private static final int ALL_ON_MAX = -2;

  private final Domains domains;
  private final List<PostedRule> rules = new ArrayList<>();

  /** Three ints an entry: the rule, the item and where the next entry is among the others. */
  private int[] firsts = new int[0];

  /** Most variables have one entry, which thus takes a single read from memory. */
  private final IntArrayList others = new IntArrayList();

  Subscriptions(Domains domains) {
    this.domains = domains;
  }

  /** Refuses a rule that names an unknown variable. */
  void validate(Rule rule) {
    if (rule.scope.dimensions() < 1) {
      throw new IllegalArgumentException("a scope needs at least one dimension");
    }
    forEachVariable(rule, (variable, item) -> domains.require(variable));
  }

  /** Only at the root, where a fixed variable is fixed for good and needs no entry. */
  void add(PostedRule posted) {
    int number = rules.size();
    posted.number = number;
    rules.add(posted);
    int known = firsts.length;
    if (known < FIELDS * domains.count()) {
      firsts = Arrays.copyOf(firsts, FIELDS * Math.max(domains.count(), known / 2));
      Arrays.fill(firsts, known, firsts.length, END);
    }
    forEachVariable(
        posted.rule,
        (variable, item) -> {
          if (!domains.isFixed(variable)) {
            link(FIELDS * variable, number, item);
          }
        });
  }

  List<PostedRule> rules() {
    return rules;
  }

  void changed(int variable, int kinds, Agenda agenda) {
    int[] entries = firsts;
    int entry = FIELDS * variable;
    if (entry >= entries.length || entries[entry] == END) {
      return;
    }
    for (; entry != END; entry = entries[entry + 2], entries = others.elements()) {
      PostedRule posted = rules.get(entries[entry]);
      int item = entries[entry + 1];
      if (item >= 0) {
        posted.itemChanged(item);
        agenda.add(posted);
      } else if (item == ALL || (kinds & Events.MAX) != 0) {
        posted.everythingChanged();
        agenda.add(posted);
      }
    }
  }

  private void link(int first, int rule, int item) {
    if (firsts[first] != END) {
      int moved = others.size();
      others.addElements(moved, firsts, first, FIELDS);
      firsts[first + 2] = moved;
    }
    firsts[first] = rule;
    firsts[first + 1] = item;
  }

  private interface Visitor {
    void visit(int variable, int item);
  }

  private static void forEachVariable(Rule rule, Visitor visitor) {
    for (int item = 0; item < rule.scope.size(); item++) {
      for (int slot = rule.scope.arity(item) - 1; slot >= 0; slot--) {
        visitor.visit(rule.scope.variable(item, slot), item);
      }
    }
    for (int variable : rule.watched) {
      visitor.visit(variable, ALL);
    }
    for (int variable : rule.watchedMax) {
      visitor.visit(variable, ALL_ON_MAX);
    }
  }
}
