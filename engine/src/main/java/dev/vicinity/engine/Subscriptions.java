package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which items of which rules each variable belongs to, as linked lists in flat arrays. */
final class Subscriptions implements Relaxation.Readers {
  private static final int END = -1;
  private static final int FIELDS = 3;

  // In place of an item: the whole scope, on any change or on a fall of the maximum.
  private static final int ALL = -1;
  private static final int ALL_ON_MAX = -2;

  private enum Visit {
    CHECK,
    LINK,
    UNLINK
  }

  private final Context context;
  private final Domains domains;
  private final Agenda agenda;
  private final List<PostedRule> rules = new ArrayList<>();

  /** Three ints an entry: the rule, the item and where the next entry is among the others. */
  private int[] firsts = new int[0];

  /** Most variables have one entry, which thus takes a single read from memory. */
  private final IntArrayList others = new IntArrayList();

  // What a live engine has freed: places among the others, and the numbers of rules.
  private final IntArrayList spareEntries = new IntArrayList(0);
  private final IntArrayList spareNumbers = new IntArrayList(0);

  /** Stands under the numbers of retracted rules. */
  private @Nullable PostedRule placeholder;

  Subscriptions(Context context, Agenda agenda) {
    this.context = context;
    this.agenda = agenda;
    domains = context.domains;
  }

  /** Refuses a rule that names an unknown variable. */
  void validate(Rule rule) {
    if (rule.scope.dimensions() < 1) {
      throw new IllegalArgumentException("a scope needs at least one dimension");
    }
    forEachVariable(rule, END, Visit.CHECK);
  }

  /** Only at the root. A variable that is fixed for good needs no entry. */
  void add(PostedRule posted) {
    if (spareNumbers.isEmpty()) {
      posted.number = rules.size();
      rules.add(posted);
    } else {
      posted.number = spareNumbers.popInt();
      rules.set(posted.number, posted);
    }
    makeRoom();
    forEachVariable(posted.rule, posted.number, Visit.LINK);
  }

  void add(PostedRule posted, int item) {
    makeRoom();
    visitItem(posted.rule.scope, item, posted.number, Visit.LINK);
  }

  void remove(PostedRule posted) {
    forEachVariable(posted.rule, posted.number, Visit.UNLINK);
    if (placeholder == null) {
      placeholder =
          new PostedRule(context, Rule.global(Scope.of(), () -> (subset, all, delta) -> true));
    }
    rules.set(posted.number, placeholder);
    spareNumbers.add(posted.number);
  }

  void remove(PostedRule posted, int item) {
    visitItem(posted.rule.scope, item, posted.number, Visit.UNLINK);
  }

  boolean uses(int variable) {
    return FIELDS * variable < firsts.length && firsts[FIELDS * variable] != END;
  }

  @Override
  public void withdraw(Relaxation.Doubt doubt, Relaxation relaxation) {
    int[] entries = firsts;
    int entry = uses(doubt.variable()) ? FIELDS * doubt.variable() : END;
    for (; entry != END; entry = entries[entry + 2], entries = others.elements()) {
      RuleDeductions deductions = rules.get(entries[entry]).deductions();
      int item = entries[entry + 1];
      context.statistics.work++;
      if (item >= 0) {
        deductions.withdraw(item, doubt.since(), doubt.until(), relaxation);
      } else if (item == ALL || (doubt.kinds() & Events.MAX) != 0) {
        deductions.withdrawAll(doubt.since(), doubt.until(), relaxation);
      }
    }
  }

  /** A tracker narrows a watched variable again as it finishes. A filter must look everywhere. */
  @Override
  public void widened(int variable, int kinds) {
    int[] entries = firsts;
    int entry = uses(variable) ? FIELDS * variable : END;
    for (; entry != END; entry = entries[entry + 2], entries = others.elements()) {
      PostedRule posted = rules.get(entries[entry]);
      int item = entries[entry + 1];
      if (item >= 0) {
        posted.intake.changed.add(item);
        posted.intake.relaxed = true;
      } else if (posted.rule.tracker == null) {
        posted.intake.everything = true;
      }
      agenda.add(posted);
    }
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

  private void makeRoom() {
    int known = firsts.length;
    if (known < FIELDS * domains.count()) {
      firsts = Arrays.copyOf(firsts, FIELDS * Math.max(domains.count(), known / 2));
      Arrays.fill(firsts, known, firsts.length, END);
    }
  }

  /** The first entry takes the place of the one that goes, and the second becomes the first. */
  private void unlink(int first, int rule, int item) {
    int[] entries = firsts;
    int entry = first;
    while (entries[entry] != rule || entries[entry + 1] != item) {
      entry = entries[entry + 2];
      entries = others.elements();
    }
    entries[entry] = firsts[first];
    entries[entry + 1] = firsts[first + 1];
    int second = firsts[first + 2];
    if (second == END) {
      firsts[first] = END;
    } else {
      others.getElements(second, firsts, first, FIELDS);
      spareEntries.add(second);
    }
  }

  private void link(int first, int rule, int item) {
    if (firsts[first] != END) {
      int moved = spareEntries.isEmpty() ? others.size() : spareEntries.popInt();
      if (moved == others.size()) {
        others.addElements(moved, firsts, first, FIELDS);
      } else {
        others.setElements(moved, firsts, first, FIELDS);
      }
      firsts[first + 2] = moved;
    }
    firsts[first] = rule;
    firsts[first + 1] = item;
  }

  /** Items go from the last when they are unlinked, which finds each at the head of its lists. */
  private void forEachVariable(Rule rule, int number, Visit visit) {
    for (int i = 0, size = rule.scope.size(); i < size; i++) {
      visitItem(rule.scope, visit == Visit.UNLINK ? size - 1 - i : i, number, visit);
    }
    for (int variable : rule.watched) {
      visit(variable, ALL, number, visit);
    }
    for (int variable : rule.watchedMax) {
      visit(variable, ALL_ON_MAX, number, visit);
    }
  }

  private void visitItem(Scope scope, int item, int number, Visit visit) {
    for (int slot = scope.arity(item) - 1; slot >= 0; slot--) {
      visit(scope.variable(item, slot), item, number, visit);
    }
  }

  private void visit(int variable, int item, int number, Visit visit) {
    if (visit == Visit.CHECK) {
      domains.require(variable);
    } else if (context.isPermanent(variable)) {
      return;
    } else if (visit == Visit.LINK) {
      link(FIELDS * variable, number, item);
    } else {
      unlink(FIELDS * variable, number, item);
    }
  }
}
