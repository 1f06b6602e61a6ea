package dev.vicinity.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * A tiny random model that mixes tasks, tasks given as variables, side constraints on both, and any
 * objective. It keeps its own plain definition, on an array with a slot for each free variable.
 */
final class MixedCase {
  private static final int HORIZON = 6;

  /** A variable of the model, and its value by the plain definition. */
  private record Value(IntVar variable, ToIntFunction<int[]> in) {
    int of(int[] x) {
      return in.applyAsInt(x);
    }
  }

  /** The end is made only when it is first used, so that some starts stay untied. */
  private record Activity(Value start, Value duration, Value presence, Supplier<Value> end) {
    int endIn(int[] x) {
      return start.of(x) + duration.of(x);
    }

    boolean runs(int[] x, int time) {
      return presence.of(x) == 1 && start.of(x) <= time && time < endIn(x);
    }
  }

  final Model model = new Model();
  final List<IntVar> free = new ArrayList<>();
  private final SplittableRandom random;
  private final List<int[]> ranges = new ArrayList<>();
  private final List<Activity> activities = new ArrayList<>();
  private final List<Activity> listed = new ArrayList<>();
  private final List<Predicate<int[]>> rules = new ArrayList<>();
  private final List<Value> others = new ArrayList<>();
  private ToLongFunction<int[]> cost = x -> 0;
  private boolean maximises;

  MixedCase(long seed) {
    random = new SplittableRandom(seed);
    int style = random.nextInt(3);
    for (int i = 2 + random.nextInt(3); i > 0; i--) {
      activities.add(style == 0 || (style == 1 && random.nextBoolean()) ? task() : variables());
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      addResource();
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      addSideConstraint();
    }
    addObjective();
  }

  /** Puts the listed tasks on one more resource, which has a calendar, and gives two a time lag. */
  MixedCase withCalendar() {
    int usual = random.nextInt(2, 4);
    Resource resource = model.resource("crew", usual);
    int[] capacities = new int[HORIZON];
    Arrays.fill(capacities, usual);
    for (int from = random.nextInt(4); from < HORIZON; from += random.nextInt(2, 6)) {
      int to = Math.min(HORIZON, from + random.nextInt(1, 3));
      Arrays.fill(capacities, from, to, random.nextInt(usual + 2));
      resource.capacityBetween(from, to, capacities[from]);
    }
    List<Value> heights = listed.stream().map(user -> size(1, 2)).toList();
    for (int k = 0; k < listed.size(); k++) {
      model.tasks().get(k).uses(resource, heights.get(k).variable);
    }
    rules.add(
        x ->
            IntStream.range(0, HORIZON)
                .allMatch(time -> load(listed, heights, x, time) <= capacities[time]));
    if (listed.size() > 1) {
      int k = random.nextInt(1, listed.size());
      int lag = random.nextInt(-3, 2);
      Activity first = listed.get(0);
      Activity other = listed.get(k);
      model.tasks().get(0).afterStartOf(model.tasks().get(k), lag);
      rules.add(
          x ->
              first.presence.of(x) + other.presence.of(x) < 2
                  || first.start.of(x) >= other.start.of(x) + lag);
    }
    return this;
  }

  boolean holds(int[] x) {
    return rules.stream().allMatch(rule -> rule.test(x));
  }

  long objective(int[] x) {
    return maximises ? -cost.applyAsLong(x) : cost.applyAsLong(x);
  }

  /** The best objective value by brute force, or empty if there is no solution. */
  OptionalLong optimum() {
    OptionalLong best = OptionalLong.empty();
    int[] x = ranges.stream().mapToInt(range -> range[0]).toArray();
    for (int slot = 0; slot < x.length; ) {
      if (holds(x) && cost.applyAsLong(x) < best.orElse(Long.MAX_VALUE)) {
        best = OptionalLong.of(cost.applyAsLong(x));
      }
      for (slot = 0; slot < x.length && ++x[slot] > ranges.get(slot)[1]; slot++) {
        x[slot] = ranges.get(slot)[0];
      }
    }
    return best.isPresent() && maximises ? OptionalLong.of(-best.getAsLong()) : best;
  }

  long assignments() {
    return ranges.stream().mapToLong(range -> range[1] - range[0] + 1).reduce(1, (a, b) -> a * b);
  }

  private Value slot(IntVar variable, int min, int max) {
    int slot = free.size();
    free.add(variable);
    ranges.add(new int[] {min, max});
    return new Value(variable, x -> x[slot]);
  }

  private Value variable(int min, int max) {
    return slot(model.intVar("v" + free.size(), min, max), min, max);
  }

  private Value size(int min, int max) {
    if (random.nextInt(4) > 0) {
      int value = max == 1 ? 1 : random.nextInt(min, max + 1);
      return new Value(model.constant(value), x -> value);
    }
    int low = random.nextInt(min, max);
    others.add(variable(low, low + 1));
    return others.get(others.size() - 1);
  }

  private Activity task() {
    Value duration = size(0, 3);
    Value presence = size(0, 1);
    int release = random.nextInt(2);
    int deadline = HORIZON - random.nextInt(2);
    Task task = model.task("t" + activities.size(), duration.variable).presentIf(presence.variable);
    task.release(release).deadline(deadline);
    Value start = slot(task.start(), release, HORIZON);
    if (presence.variable.min() == 0) {
      // No deadline holds the start of an absent task, and brute force needs a range.
      model.require().atMost(task.start(), HORIZON);
    }
    Activity activity =
        new Activity(
            start,
            duration,
            presence,
            () -> new Value(task.end(), x -> start.of(x) + duration.of(x)));
    rules.add(x -> presence.of(x) == 0 || activity.endIn(x) <= deadline);
    if (!listed.isEmpty() && random.nextInt(3) == 0) {
      Activity before = listed.get(listed.size() - 1);
      int lag = random.nextInt(-3, 2);
      task.after(model.tasks().get(listed.size() - 1), lag);
      rules.add(
          x -> presence.of(x) + before.presence.of(x) < 2 || start.of(x) >= before.endIn(x) + lag);
    }
    listed.add(activity);
    return activity;
  }

  private Activity variables() {
    boolean shares = !activities.isEmpty() && random.nextInt(8) == 0;
    Value start =
        shares ? any().start : variable(random.nextInt(-1, 2), HORIZON - random.nextInt(1, 3));
    Value duration = size(0, 3);
    return new Activity(
        start,
        duration,
        size(0, 1),
        () -> {
          IntVar end = model.intVar("end", -9, 19);
          model.require().equal(start.variable.plus(duration.variable), end);
          return new Value(end, x -> start.of(x) + duration.of(x));
        });
  }

  private ToIntFunction<int[]> peak(List<Activity> users, List<Value> heights) {
    return x ->
        IntStream.range(-1, 2 * HORIZON)
            .map(time -> load(users, heights, x, time))
            .max()
            .orElseThrow();
  }

  private static int load(List<Activity> users, List<Value> heights, int[] x, int time) {
    return IntStream.range(0, users.size())
        .filter(k -> users.get(k).runs(x, time))
        .map(k -> heights.get(k).of(x))
        .sum();
  }

  private void addResource() {
    int kind = random.nextInt(4);
    List<Activity> users = kind == 0 ? listed : activities;
    Value one = new Value(model.constant(1), x -> 1);
    List<Value> heights = users.stream().map(user -> kind < 2 ? size(1, 2) : one).toList();
    Value capacity = kind < 2 ? size(2, 3) : one;
    ToIntFunction<int[]> peak = peak(users, heights);
    rules.add(x -> peak.applyAsInt(x) <= capacity.of(x));
    if (kind == 0) {
      Resource resource = model.resource("r", capacity.variable);
      IntStream.range(0, users.size())
          .forEach(k -> model.tasks().get(k).uses(resource, heights.get(k).variable));
      model.minimizePeak(resource);
      cost = peak::applyAsInt;
    } else if (kind == 1) {
      Demands demands = model.cumulative(capacity.variable);
      for (int k = 0; k < users.size(); k++) {
        Activity user = users.get(k);
        demands.add(
            user.start.variable,
            user.duration.variable,
            heights.get(k).variable,
            user.presence.variable);
      }
    } else {
      Sequence machine = kind == 2 ? model.disjunctive() : model.strictDisjunctive();
      users.forEach(
          user -> machine.add(user.start.variable, user.duration.variable, user.presence.variable));
      for (int k = 0; kind == 3 && k < users.size() * users.size(); k++) {
        Activity a = users.get(k / users.size());
        Activity b = users.get(k % users.size());
        rules.add(
            x ->
                a == b
                    || a.presence.of(x) + b.presence.of(x) < 2
                    || a.endIn(x) <= b.start.of(x)
                    || b.endIn(x) <= a.start.of(x));
      }
    }
  }

  private void addSideConstraint() {
    Value a = time();
    Value b = time();
    int lag = random.nextInt(-2, 3);
    switch (random.nextInt(7)) {
      case 0 -> {
        model.require().atMost(a.variable.plus(lag), b.variable);
        rules.add(x -> a.of(x) + lag <= b.of(x));
      }
      case 1 -> {
        model.require().equal(a.variable.plus(lag), b.variable);
        rules.add(x -> a.of(x) + lag == b.of(x));
      }
      case 2 -> {
        model.allDifferent(activities.stream().map(each -> each.start.variable).toList());
        rules.add(
            x ->
                activities.stream().mapToInt(each -> each.start.of(x)).distinct().count()
                    == activities.size());
      }
      case 3 -> {
        Value p = other();
        Value q = other();
        model.require().equal(p.variable.plus(q.variable), 1 + Math.abs(lag));
        rules.add(x -> p.of(x) + q.of(x) == 1 + Math.abs(lag));
      }
      case 4 -> {
        Value condition = any().presence;
        model.onlyIf(condition.variable).atLeast(a.variable, b.variable.plus(lag));
        rules.add(x -> condition.of(x) == 0 || a.of(x) >= b.of(x) + lag);
      }
      default -> {
        for (int k = 1; k < activities.size(); k++) {
          keepApart(activities.get(k), activities.get(random.nextInt(k)));
        }
      }
    }
  }

  private void keepApart(Activity a, Activity b) {
    int gap = random.nextInt(4) == 0 ? random.nextInt(-1, 2) : 0;
    List<IntVar> orders = List.of(model.boolVar("first"), model.boolVar("second"));
    model
        .reify(orders.get(0))
        .atMost(a.start.variable.plus(a.duration.variable).plus(gap), b.start.variable);
    model
        .onlyIf(orders.get(1))
        .atMost(b.start.variable.plus(b.duration.variable), a.start.variable);
    model.require().clause(orders, List.of());
    rules.add(x -> a.endIn(x) + gap <= b.start.of(x) || b.endIn(x) <= a.start.of(x));
  }

  /** One case in seven keeps the peak of a resource, or no objective. */
  private void addObjective() {
    int kind = random.nextInt(7);
    List<Value> ends =
        kind < 2 || kind > 4
            ? List.of()
            : activities.stream()
                .filter(each -> random.nextInt(6) > 0)
                .map(each -> each.end.get())
                .toList();
    int[] offsets = random.ints(ends.size(), 0, 1 + random.nextInt(3)).toArray();
    ToLongFunction<int[]> latest =
        x ->
            IntStream.range(0, ends.size())
                .map(k -> ends.get(k).of(x) + offsets[k])
                .max()
                .orElse(0);
    if (kind == 1) {
      model.minimizeMakespan();
      int origin = model.tasks().stream().mapToInt(task -> task.start().min()).min().orElse(0);
      cost =
          x ->
              listed.stream()
                  .filter(each -> each.presence.of(x) == 1)
                  .mapToInt(each -> each.endIn(x))
                  .max()
                  .orElse(origin);
    } else if (kind == 2) {
      model.minimizeMaximum(ends.stream().map(Value::variable).toList(), offsets);
      cost = latest;
    } else if (kind == 3 || kind == 4) {
      int most = HORIZON + random.nextInt(-2, 3);
      IntVar makespan = model.intVar("makespan", 1, most);
      IntStream.range(0, ends.size())
          .forEach(k -> model.require().atLeast(makespan, ends.get(k).variable.plus(offsets[k])));
      rules.add(x -> latest.applyAsLong(x) <= most);
      model.minimize(makespan);
      cost = x -> Math.max(1, latest.applyAsLong(x));
    } else if (kind == 5) {
      Value size = other();
      model.minimize(size.variable);
      cost = size::of;
    } else if (kind == 6) {
      List<Value> terms = List.of(time(), time(), other(), other());
      long[] weights = random.longs(terms.size(), -2, 4).toArray();
      model.maximize(LinearExpr.weightedSum(weights, terms.stream().map(Value::variable).toList()));
      maximises = true;
      cost =
          x ->
              -IntStream.range(0, terms.size())
                  .mapToLong(k -> weights[k] * terms.get(k).of(x))
                  .sum();
    }
  }

  private Activity any() {
    return activities.get(random.nextInt(activities.size()));
  }

  private Value time() {
    return random.nextBoolean() ? any().start : any().end.get();
  }

  /** A size, or a variable that has nothing to do with the schedule. */
  private Value other() {
    if (others.isEmpty() || random.nextInt(4) == 0) {
      others.add(variable(0, 2));
    }
    return others.get(random.nextInt(others.size()));
  }
}
