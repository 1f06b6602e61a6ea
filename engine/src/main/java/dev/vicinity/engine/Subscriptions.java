package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Which items of which rules each variable belongs to, as linked lists in flat arrays. */
final class Subscriptions {
  private static final int END = -1;

  // In place of an item: the whole scope, on any change or on a fall of the maximum.
  private static final int ALL = -1;
  private static final int ALL_ON_MAX = -2;

  private final Domains domains;
  private final List<PostedRule> rules = new ArrayList<>();
  private final IntArrayList firsts = new IntArrayList();

  /** Three ints an entry: the rule, the item and the next entry. */
  private final IntArrayList entries = new IntArrayList();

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
    rules.add(posted);
    while (firsts.size() < domains.count()) {
      firsts.add(END);
    }
    forEachVariable(
        posted.rule,
        (variable, item) -> {
          if (!domains.isFixed(variable)) {
            int next = firsts.set(variable, entries.size());
            entries.add(number);
            entries.add(item);
            entries.add(next);
          }
        });
  }

  List<PostedRule> rules() {
    return rules;
  }

  void changed(int variable, int kinds, Agenda agenda) {
    int entry = variable < firsts.size() ? firsts.getInt(variable) : END;
    for (; entry != END; entry = entries.getInt(entry + 2)) {
      PostedRule posted = rules.get(entries.getInt(entry));
      int item = entries.getInt(entry + 1);
      if (item >= 0) {
        posted.itemChanged(item);
        agenda.add(posted);
      } else if (item == ALL || (kinds & Events.MAX) != 0) {
        posted.everythingChanged();
        agenda.add(posted);
      }
    }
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
