package dev.vicinity.testkit;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.testkit.Statement.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws edits that suit the state of one run. Each can then be replayed on any other run. */
final class RandomEdits {
  private static final List<Kind> REMOVALS =
      List.of(Kind.REMOVE_BELOW, Kind.REMOVE_ABOVE, Kind.REMOVE, Kind.REMOVE_RANGE);

  private final LiveInstance instance;
  private final Setting setting;
  private final LiveRun state;
  private final LiveModel model;
  private final SplittableRandom random;
  private final int[] guards;
  private final int size;

  RandomEdits(LiveInstance instance, Setting setting, LiveRun state) {
    this.instance = instance;
    this.setting = setting;
    this.state = state;
    model = state.model;
    random = new SplittableRandom(setting.seed());
    size = instance.domains.length;
    guards = IntStream.range(0, size).filter(i -> least(i) >= 0 && greatest(i) <= 1).toArray();
  }

  /** A few edits, and then something that propagates. A failed root mostly gets relaxations. */
  List<Consumer<LiveRun>> round() {
    List<Consumer<LiveRun>> edits = new ArrayList<>();
    for (int left = random.nextBoolean() ? 1 : random.nextInt(2, 5 + size / 8); left > 0; left--) {
      edits.add(random.nextInt(10) < (state.failed ? 9 : 4) ? relaxation() : tightening());
    }
    if (!model.posted && random.nextBoolean()) {
      edits.add(posting());
    }
    if (setting.twist() == Setting.Twist.SWITCHING) {
      Decomposition decomposition = Setting.anyDecomposition(random);
      edits.add(run -> run.decompose(decomposition));
    }
    int kind = random.nextInt(10);
    if (kind == 0) {
      int after = random.nextInt(1 << random.nextInt(4));
      edits.add(run -> run.propagateAndStop(after));
    } else if (kind > 1) {
      edits.add(LiveRun::propagate);
    }
    if (kind == 1 || kind == 2) {
      List<Statement> levels =
          Stream.generate(this::statement).limit(random.nextInt(1, 4)).toList();
      edits.add(run -> run.tryOut(levels));
    }
    if (kind > (instance.oneFixpoint ? 8 : 4)) {
      edits.add(search());
    }
    return edits;
  }

  Consumer<LiveRun> search() {
    long seed = random.nextLong();
    return run -> run.search(seed);
  }

  /** Posts none, some or all of the items, from a random one onwards. */
  Consumer<LiveRun> posting() {
    int count = model.numbers.length;
    int share = random.nextInt(5);
    int first = random.nextInt(Math.max(1, count));
    int[] items =
        IntStream.range(0, count)
            .map(i -> (first + i) % count)
            .filter(item -> random.nextInt(4) < share)
            .toArray();
    return run -> run.post(items);
  }

  private Consumer<LiveRun> tightening() {
    int kind = random.nextInt(10);
    int[] absent =
        IntStream.range(0, model.numbers.length)
            .filter(item -> model.numbers[item] == LiveModel.NONE)
            .toArray();
    if (kind < 4 && absent.length > 0) {
      int item = pick(absent);
      return run -> run.add(item);
    }
    if (kind == 4) {
      return redeclaration(false);
    }
    boolean again = kind == 5 && !model.statements.isEmpty() && random.nextInt(3) == 0;
    Statement statement = again ? standing() : statement();
    return run -> run.state(statement);
  }

  private Consumer<LiveRun> relaxation() {
    int kind = random.nextInt(24);
    int[] present = model.items();
    if (kind < 11 && !model.statements.isEmpty()) {
      Statement statement = standing();
      return run -> run.retract(statement);
    }
    if (kind < 17 && present.length > 0) {
      int item = pick(present);
      Consumer<LiveRun> removal = run -> run.remove(item);
      for (int variable : random.nextBoolean() ? instance.uses[item] : new int[0]) {
        removal = removal.andThen(run -> run.release(variable));
      }
      return removal;
    }
    if (kind < 21) {
      return redeclaration(random.nextBoolean());
    }
    if (kind < 23) {
      int variable = random.nextInt(size);
      return run -> run.release(variable);
    }
    return random.nextBoolean() ? LiveRun::retractPosting : posting();
  }

  /** The constraint's own variables concern every item, so they get more than their share. */
  private Consumer<LiveRun> redeclaration(boolean widest) {
    int variable =
        model.ownVariables.length > 0 && random.nextInt(4) == 0
            ? pick(model.ownVariables)
            : random.nextInt(size);
    int one = widest ? least(variable) : anyValue(variable);
    int other = widest ? greatest(variable) : anyValue(variable);
    return run -> run.redeclare(variable, Math.min(one, other), Math.max(one, other));
  }

  private Statement standing() {
    return model.statements.get(random.nextInt(model.statements.size()));
  }

  private Statement statement() {
    int variable = random.nextInt(size);
    long value = likelyValue(variable);
    int kind = random.nextInt(24);
    if (kind < 19) {
      Kind change = kind < 7 ? Kind.FIX : REMOVALS.get(kind % 4);
      return new Statement(change, List.of(variable), value, value + random.nextInt(3));
    }
    int other = random.nextInt(size);
    long lag = likelyValue(other) - value;
    if (kind == 19 && guards.length > 0) {
      return new Statement(
          Kind.GUARDED, List.of(variable, other, pick(guards), pick(guards)), lag, 0);
    }
    if (kind == 20 && random.nextBoolean()) {
      return new Statement(Kind.SUM, List.of(variable, other, random.nextInt(size)), 0, 0);
    }
    return new Statement(Kind.PRECEDENCE, List.of(variable, other), lag, 0);
  }

  /** Mostly a value that the variable still has, so that most roots stay consistent. */
  private long likelyValue(int variable) {
    int id = model.ids[variable];
    long value = anyValue(variable);
    if (id == LiveModel.NONE || state.failed || random.nextInt(6) == 0) {
      return value;
    }
    Domains domains = state.engine.domains();
    return value > domains.max(id) ? domains.max(id) : domains.next(id, value - 1);
  }

  private int anyValue(int variable) {
    return pick(instance.domains[variable]);
  }

  private int least(int variable) {
    return instance.domains[variable][0];
  }

  private int greatest(int variable) {
    return instance.domains[variable][instance.domains[variable].length - 1];
  }

  private int pick(int[] among) {
    return among[random.nextInt(among.length)];
  }
}
