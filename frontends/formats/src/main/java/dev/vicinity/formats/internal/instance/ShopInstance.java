package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.Period;
import dev.vicinity.formats.internal.table.Shop;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Resource;
import dev.vicinity.solver.Task;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A job shop. Operation 2 of job 7 is the task {@code J7.2}, which no spreadsheet takes for a
 * number or a date.
 *
 * @param capacities by machine, for those that the user has given one in place of 1
 * @param periods the calendar, with machines' numbers for resources. The model has the machines
 *     that are in it as its first resources, so their positions are the same under any goal
 */
public record ShopInstance(
    Shop shop, Map<Integer, Integer> capacities, List<String> notes, List<Period> periods)
    implements ScheduleInstance {
  /** Takes a shop with no calendar. */
  public ShopInstance(Shop shop, Map<Integer, Integer> capacities, List<String> notes) {
    this(shop, capacities, notes, List.of());
  }

  @Override
  public Optional<String> lacksResource(String name) {
    if (shop.machine(name).isPresent()) {
      return Optional.empty();
    }
    String range =
        Shop.machineName(shop.firstMachine()) + " to " + Shop.machineName(shop.lastMachine());
    return Optional.of("no machine is named " + InputException.quote(name) + "; there is " + range);
  }

  @Override
  public ShopInstance withCapacity(String name, int capacity) {
    Map<Integer, Integer> changed = new HashMap<>(capacities);
    changed.put(shop.machine(name).orElseThrow(), capacity);
    return new ShopInstance(shop, Map.copyOf(changed), notes, periods);
  }

  @Override
  public List<String> resourceNames() {
    return Arrays.stream(machinesInUse()).mapToObj(Shop::machineName).toList();
  }

  @Override
  public ShopInstance withCalendar(List<Period> calendar) {
    int[] machines = machinesInUse();
    List<Period> byMachine =
        calendar.stream().map(period -> period.of(machines[period.resource()])).toList();
    return new ShopInstance(shop, capacities, notes, byMachine);
  }

  @Override
  public List<Period> calendar() {
    int[] machines = periods.stream().mapToInt(Period::resource).distinct().toArray();
    return periods.stream()
        .map(period -> period.of(Arrays.binarySearch(machines, period.resource())))
        .toList();
  }

  @Override
  public Model model(Goal goal) {
    Model model = new Model();
    addJobs(model);
    List<Task> tasks = model.tasks();
    int peakMachine =
        goal instanceof Goal.Peak peak ? shop.machine(peak.resource()).orElseThrow() : -1;
    int[][] operations = shop.operationsByMachine();
    Map<Integer, Resource> changing = new HashMap<>();
    for (Period period : periods) {
      period.post(
          changing.computeIfAbsent(
              period.resource(), machine -> addResource(model, machine, operations)));
    }
    for (int machine = 0; machine < operations.length; machine++) {
      if (machine == peakMachine
          || changing.containsKey(machine)
          || operations[machine].length == 0) {
        continue;
      }
      if (capacities.getOrDefault(machine, 1) == 1) {
        model.disjunctive(Arrays.stream(operations[machine]).mapToObj(tasks::get).toList());
      } else {
        addResource(model, machine, operations);
      }
    }
    if (goal instanceof Goal.Peak) {
      Resource peak = changing.get(peakMachine);
      model.minimizePeak(peak == null ? addResource(model, peakMachine, operations) : peak);
    } else if (goal instanceof Goal.Makespan) {
      model.minimizeMakespan();
    }
    return model;
  }

  @Override
  public List<Listing.Text> carried() {
    return List.of(new Listing.Text("machine", row -> Shop.machineName(shop.machines()[row])));
  }

  private int[] machinesInUse() {
    return Arrays.stream(shop.machines()).distinct().sorted().toArray();
  }

  private void addJobs(Model model) {
    StringBuilder id = new StringBuilder();
    int operation = 0;
    for (int job = 0; job < shop.jobEnds().length; job++) {
      id.setLength(0);
      int prefix = id.append('J').append(job + 1).append('.').length();
      Task previous = null;
      for (int step = 1; operation < shop.jobEnds()[job]; step++) {
        id.setLength(prefix);
        Task task = model.task(id.append(step).toString(), shop.durations()[operation++]);
        previous = previous == null ? task : task.after(previous);
      }
    }
  }

  private Resource addResource(Model model, int machine, int[][] operations) {
    Resource resource =
        model.resource(Shop.machineName(machine), capacities.getOrDefault(machine, 1));
    if (machine < operations.length) {
      List<Task> tasks = model.tasks();
      for (int operation : operations[machine]) {
        tasks.get(operation).uses(resource, 1);
      }
    }
    return resource;
  }
}
