package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A constraint in a live engine: its items, and what must be undone with them. */
final class LivePosting {
  final List<PostedRule> rules = new ArrayList<>();

  /** What undoes each thing that the constraint did as it was posted. */
  final List<Runnable> effects = new ArrayList<>();

  private final LiveRoot root;
  private final @Nullable Cause origin;

  private final List<ItemTable> tables = new ArrayList<>();
  private final Int2ObjectOpenHashMap<List<Runnable>> itemEffects = new Int2ObjectOpenHashMap<>();
  private final List<Runnable> newEffects = new ArrayList<>();

  /** The scope that its rules share. Without one, it cannot gain or lose items. */
  private @Nullable LiveScope scope;

  private boolean retracted;

  LivePosting(LiveRoot root, @Nullable Cause origin) {
    this.origin = origin;
    this.root = root;
  }

  /** Posts the rules over scopes that can be edited. */
  void post(List<Rule> asked) {
    IdentityHashMap<Scope, LiveScope> copies = new IdentityHashMap<>();
    List<Rule> editable = new ArrayList<>();
    IntArrayList sizes = new IntArrayList();
    for (Rule rule : asked) {
      if (rule.tracker != null && !(rule.tracker instanceof LiveTracker)) {
        throw new IllegalArgumentException(
            "a live engine must lower a tracker's state, so it needs a LiveTracker, not "
                + rule.tracker.getClass().getName());
      }
      if (rule.table != null && !tables.contains(rule.table)) {
        tables.add(rule.table);
        sizes.add(rule.scope.size());
      }
      editable.add(rule.over(copies.computeIfAbsent(rule.scope, LiveScope::new)));
    }
    scope = copies.size() == 1 ? copies.values().iterator().next() : null;
    rules.addAll(root.fixpoint.add(editable));
    for (int table = 0; table < tables.size(); table++) {
      for (int item = 0; item < sizes.getInt(table); item++) {
        confine(tables.get(table), item);
      }
    }
  }

  int add(Item item) {
    LiveScope items = requireEditable("an item is added");
    int number = items.nextNumber();
    store(items, number, Objects.requireNonNull(item, "item"));
    items.occupy();
    for (int i = 0; i < rules.size(); i++) {
      PostedRule posted = rules.get(i);
      posted.deductions().added(number, root.ledger.clock);
      root.fixpoint.subscriptions.add(posted, number);
      posted.itemAdded(number);
      edited(posted, true);
    }
    try {
      for (int i = 0; i < tables.size(); i++) {
        confine(tables.get(i), number);
      }
    } catch (RuntimeException refusal) {
      remove(number);
      throw refusal;
    }
    root.finish();
    return number;
  }

  void remove(int item) {
    LiveScope items = requireEditable("an item is removed");
    if (!items.holds(item)) {
      throw new IllegalArgumentException("this constraint has no item " + item);
    }
    for (int i = 0; i < rules.size(); i++) {
      PostedRule posted = rules.get(i);
      posted.deductions().removed(item, root.relaxation);
      root.fixpoint.subscriptions.remove(posted, item);
      if (posted.rule.tracker instanceof LiveTracker tracker) {
        tracker.remove(item);
      }
    }
    items.vacate(item);
    for (int i = 0; i < rules.size(); i++) {
      edited(rules.get(i), rules.get(i).itemRemoved(item));
    }
    for (int i = 0; i < tables.size(); i++) {
      tables.get(i).remove(item);
    }
    if (!itemEffects.isEmpty() && itemEffects.containsKey(item)) {
      undo(itemEffects.remove(item));
    }
    root.finish();
  }

  void retract() {
    root.engine.requireLive("a constraint is retracted");
    requirePosted();
    withdraw();
    root.finish();
  }

  /** Takes the rules and all their effects out, unless that has been done. */
  void withdraw() {
    retracted = true;
    for (PostedRule posted : rules) {
      posted.deductions().withdrawAll(0, Deduction.NEVER, root.relaxation);
      root.fixpoint.subscriptions.remove(posted);
      posted.close();
    }
    rules.clear();
    scope = null;
    tables.clear();
    itemEffects.values().forEach(LivePosting::undo);
    itemEffects.clear();
    undo(effects);
  }

  /** A global rule's deductions may rest on an item's absence too. */
  private void edited(PostedRule posted, boolean needsFiltering) {
    if (!posted.rule.decomposable) {
      posted.deductions().withdrawAll(0, Deduction.NEVER, root.relaxation);
      posted.intake.everything = true;
    }
    if (needsFiltering || !posted.rule.decomposable) {
      root.fixpoint.agenda.add(posted);
    }
  }

  /** Has the scope and the tables take an item, or else leaves them as they were. */
  private void store(LiveScope held, int number, Item item) {
    int stored = 0;
    try {
      if (held.items instanceof VariableScope plain) {
        plain.put(number, item, held);
      } else if (tables.isEmpty()) {
        throw new IllegalArgumentException(
            "this constraint has a scope of its own, so it takes items only through an ItemTable");
      }
      for (; stored < tables.size(); stored++) {
        tables.get(stored).put(number, item);
      }
      for (int slot = held.items.arity(number) - 1; slot >= 0; slot--) {
        root.domains.require(held.items.variable(number, slot));
      }
    } catch (RuntimeException refusal) {
      tables.subList(0, stored).forEach(table -> table.remove(number));
      if (held.items instanceof VariableScope plain) {
        plain.unlink(number);
      }
      throw refusal;
    }
  }

  private void confine(ItemTable table, int item) {
    List<Runnable> outer = root.effects;
    Cause caller = root.ledger.posting;
    root.effects = newEffects;
    root.ledger.posting = origin;
    try {
      table.confine(item);
    } finally {
      root.effects = outer;
      root.ledger.posting = caller;
      if (!newEffects.isEmpty()) {
        itemEffects
            .computeIfAbsent(item, number -> new ArrayList<>(newEffects.size()))
            .addAll(newEffects);
        newEffects.clear();
      }
    }
  }

  private LiveScope requireEditable(String what) {
    root.engine.requireLive(what);
    requirePosted();
    if (scope == null) {
      throw new IllegalStateException(what + " only if the constraint's rules share one scope");
    }
    return scope;
  }

  private void requirePosted() {
    if (retracted) {
      throw new IllegalStateException("this constraint has been retracted");
    }
  }

  private static void undo(List<Runnable> steps) {
    while (!steps.isEmpty()) {
      steps.remove(steps.size() - 1).run();
    }
  }
}
