package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which items of which rules each variable belongs to, as linked lists in flat arrays. */
final class Subscriptions {
  private static final int END = -1;
  private static final int FIELDS = 3;

  // In place of an item: the whole scope, on any change or on a fall of the maximum.
  private static final int ALL = -1;
  private static final int ALL_ON_MAX = -2;

  private final Domains domains;
  private final Agenda agenda;
  private final List<PostedRule> rules = new ArrayList<>();

  /** Three ints an entry: the rule, the item and where the next entry is among the others. */
  private int[] firsts = new int[0];

  /** Most variables have one entry, which thus takes a single read from memory. */
  private final IntArrayList others = new IntArrayList();

  Subscriptions(Domains domains, Agenda agenda) {
    this.agenda = agenda;
    this.domains = domains;
  }

  /** Refuses a rule that names an unknown variable. */
  void validate(Rule rule) {
    if (rule.scope.dimensions() < 1) {
      throw new IllegalArgumentException("a scope needs at least one dimension");
    }
    forEachVariable(rule, END);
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
    forEachVariable(posted.rule, number);
  }

  List<PostedRule> rules() {
    return rules;
  }

  /**
   * Tells the rules of a change, and puts them on the agenda.
   *
   * @param noticed where a shard lists the rules instead, each of which at least one shard does
   */
  void changed(int variable, int kinds, @Nullable IntArrayList noticed) {
    int[] entries = firsts;
    int entry = FIELDS * variable;
    if (entry >= entries.length || entries[entry] == END) {
      return;
    }
    for (; entry != END; entry = entries[entry + 2], entries = others.elements()) {
      PostedRule posted = rules.get(entries[entry]);
      int item = entries[entry + 1];
      if (item == ALL_ON_MAX && (kinds & Events.MAX) == 0) {
        continue;
      }
      if (item < 0) {
        posted.intake.everything = true;
      } else if (noticed == null) {
        posted.intake.changed.add(item);
      } else {
        posted.intake.changed.mark(item);
      }
      if (noticed == null) {
        agenda.add(posted);
      } else if (!posted.noticed) {
        posted.noticed = true;
        noticed.add(posted.number);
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

  /** Checks a rule's variables, and links them too if it has a number. */
  private void forEachVariable(Rule rule, int number) {
    for (int item = 0, size = rule.scope.size(); item < size; item++) {
      visitItem(rule.scope, item, number);
    }
    for (int variable : rule.watched) {
      visit(variable, ALL, number);
    }
    for (int variable : rule.watchedMax) {
      visit(variable, ALL_ON_MAX, number);
    }
  }

  private void visitItem(Scope scope, int item, int number) {
    for (int slot = scope.arity(item) - 1; slot >= 0; slot--) {
      visit(scope.variable(item, slot), item, number);
    }
  }

  private void visit(int variable, int item, int number) {
    if (number == END) {
      domains.require(variable);
    } else if (!domains.isFixed(variable)) {
      link(FIELDS * variable, number, item);
    }
  }
}
