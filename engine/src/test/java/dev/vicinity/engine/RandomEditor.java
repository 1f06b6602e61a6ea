package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Makes and retracts random calls on a live engine, and compares its domains with those of a static
 * engine that gets only the calls that remain. The last variables are guards.
 */
final class RandomEditor {
  private static final int GUARDS = 3;
  private static final int STEPS = 120;

  enum Kind {
    /** A redeclaration or a release drops it. */
    CHANGE,
    /** A release drops it. */
    ARC,
    /** It keeps its variables from being released. */
    PROPAGATOR
  }

  /** A call on some positions. Given their ids, it is made, and returns what retracts it. */
  record Call(String name, Kind kind, int[] positions, BiFunction<Engine, int[], Runnable> make) {
    Runnable on(Engine engine, int[] ids) {
      return make.apply(engine, Arrays.stream(positions).map(i -> ids[i]).toArray());
    }

    boolean has(int position) {
      return Arrays.stream(positions).anyMatch(i -> i == position);
    }

    @Override
    public String toString() {
      return name + " on " + Arrays.toString(positions);
    }
  }

  private record Standing(Call call, Runnable retraction) {}

  final Random random;
  final int horizon;
  private final int size;

  /** Few variables and values, and many redeclarations, so that edits pile up on empty domains. */
  private final boolean cramped;

  private final int[] ids;
  private final int[][] ranges;
  private final Function<RandomEditor, Call> calls;
  private final List<Standing> standing = new ArrayList<>();
  private final StringBuilder log = new StringBuilder();
  private final Engine live;
  private int pollsLeft = Integer.MAX_VALUE;
  private boolean failed;
  private int consistent;

  private RandomEditor(long seed, Function<RandomEditor, Call> calls) {
    this.calls = calls;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    cramped = seed % 2 == 1;
    size = cramped ? 2 + random.nextInt(2) : 3 + random.nextInt(seed % 4 == 0 ? 30 : 5);
    horizon = cramped ? 4 + random.nextInt(4) : 6 + random.nextInt(40);
    EngineOptions options = serial().withLive(true).withStop(() -> pollsLeft-- <= 0);
    live = new Engine(seed % 3 == 0 ? options.withShardSize(1) : options);
    ids = new int[size + GUARDS];
    ranges = new int[ids.length][];
    log.append("seed ").append(seed).append(", horizon ").append(horizon);
    IntStream.range(0, ids.length).forEach(this::declare);
  }

  /** Returns the share of the steps that left a consistent root. */
  static double check(int seeds, Function<RandomEditor, Call> calls) {
    double consistent = 0;
    for (int seed = 0; seed < seeds; seed++) {
      RandomEditor editor = new RandomEditor(seed, calls);
      try (Engine engine = editor.live) {
        for (int step = 0; step < STEPS; step++) {
          editor.step();
        }
        assertEquals(0, engine.depth());
      } catch (AssertionError | RuntimeException fault) {
        throw new AssertionError(editor.log + "\n" + fault, fault);
      }
      consistent += editor.consistent;
    }
    return consistent / seeds / STEPS;
  }

  /** The position of a variable that is no guard. */
  int any() {
    return random.nextInt(size);
  }

  int guard() {
    return size + random.nextInt(GUARDS);
  }

  int lag() {
    return random.nextInt(9) - 3;
  }

  private void step() {
    do {
      edit();
    } while (random.nextInt(3) == 0);
    if (random.nextInt(12) == 0) {
      pollsLeft = random.nextInt(3);
      log.append("\npropagate for ").append(pollsLeft).append(" polls");
      live.propagate();
      pollsLeft = Integer.MAX_VALUE;
      return;
    }
    failed = !compare(List.of());
    consistent += failed ? 0 : 1;
    if (random.nextInt(4) == 0) {
      List<Call> assumed = List.of(change(), change());
      log.append("\npush, ").append(assumed);
      live.push();
      assumed.forEach(call -> call.on(live, ids));
      compare(assumed);
      log.append("\npop");
      live.pop();
      compare(List.of());
    }
  }

  private void edit() {
    int kind = cramped && random.nextInt(4) == 0 ? 18 : random.nextInt(20);
    int position = anyPosition();
    if (kind < (failed ? 16 : 5) && !standing.isEmpty()) {
      Standing taken = standing.remove(random.nextInt(standing.size()));
      log.append("\nretract ").append(taken.call);
      taken.retraction.run();
    } else if (kind == 18) {
      int low = random.nextInt(greatest(position) + 1);
      int high = low + random.nextInt(greatest(position) - low + 1);
      log.append("\nredeclare %d as %d..%d".formatted(position, low, high));
      live.redeclare(ids[position], low, high);
      ranges[position] = new int[] {low, high};
      standing.removeIf(each -> each.call.kind == Kind.CHANGE && each.call.has(position));
    } else if (kind == 19 && !isWatched(position)) {
      log.append("\nrelease and make again ").append(position);
      live.release(ids[position]);
      standing.removeIf(each -> each.call.has(position));
      declare(position);
    } else {
      Call call = random.nextInt(5) < 2 ? change() : calls.apply(this);
      log.append('\n').append(call);
      standing.add(new Standing(call, call.on(live, ids)));
    }
  }

  private int anyPosition() {
    return random.nextInt(5) == 0 ? guard() : any();
  }

  private boolean isWatched(int position) {
    return standing.stream()
        .anyMatch(each -> each.call.kind == Kind.PROPAGATOR && each.call.has(position));
  }

  private void declare(int position) {
    ranges[position] = new int[] {0, greatest(position)};
    ids[position] = live.newVariable(0, greatest(position));
  }

  private int greatest(int position) {
    return position < size ? horizon : 1;
  }

  private Call change() {
    int position = anyPosition();
    int value = random.nextInt(greatest(position) + 1);
    int last = value + random.nextInt(1 + greatest(position) / 4);
    int kind = random.nextInt(5);
    String name =
        List.of("fix ", "removeBelow ", "removeAbove ", "remove ", "removeRange ").get(kind)
            + (kind == 4 ? value + ".." + last : value);
    return new Call(
        name,
        Kind.CHANGE,
        new int[] {position},
        (engine, x) -> {
          switch (kind) {
            case 0 -> engine.fix(x[0], value);
            case 1 -> engine.removeBelow(x[0], value);
            case 2 -> engine.removeAbove(x[0], value);
            case 3 -> engine.remove(x[0], value);
            default -> engine.removeRange(x[0], value, last);
          }
          return () -> {
            switch (kind) {
              case 0 -> engine.retract().fix(x[0], value);
              case 1 -> engine.retract().removeBelow(x[0], value);
              case 2 -> engine.retract().removeAbove(x[0], value);
              case 3 -> engine.retract().remove(x[0], value);
              default -> engine.retract().removeRange(x[0], value, last);
            }
          };
        });
  }

  /** Returns whether both are consistent. */
  private boolean compare(List<Call> assumed) {
    log.append("\npropagate");
    try (Engine fresh = new Engine(serial())) {
      int[] x =
          Arrays.stream(ranges).mapToInt(ends -> fresh.newVariable(ends[0], ends[1])).toArray();
      standing.forEach(each -> each.call.on(fresh, x));
      assumed.forEach(call -> call.on(fresh, x));
      Outcome outcome = fresh.propagate();
      assertEquals(outcome, live.propagate());
      for (int i = 0; i < x.length && outcome == Outcome.CONSISTENT; i++) {
        assertEquals(values(fresh, x[i]), values(live, ids[i]), "the values at position " + i);
      }
      return outcome == Outcome.CONSISTENT;
    }
  }

  private static List<Integer> values(Engine engine, int variable) {
    Domains domains = engine.domains();
    return IntStream.rangeClosed(domains.min(variable), domains.max(variable))
        .filter(value -> domains.contains(variable, value))
        .boxed()
        .toList();
  }

  private static EngineOptions serial() {
    return EngineOptions.defaults().withThreads(1);
  }
}
