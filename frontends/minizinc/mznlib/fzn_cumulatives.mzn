include "fzn_cumulative_opt.mzn";
include "vicinity_definitions.mzn";

% A machine's bound applies only while it runs a task, and its load changes only where a task starts or ends.
predicate vicinity_machines_within_bounds(
  array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, array[int] of var int: machine,
  array[int] of var int: bound, bool: upper) =
  forall (j in index_set(s), time in [s[j], s[j] + d[j]]) (
    let {
      array[int] of var bool: runs = array1d(index_set(s),
        [machine[i] = machine[j] /\ s[i] <= time /\ time < s[i] + d[i] | i in index_set(s)]);
      var int: load = sum (i in index_set(s)) (r[i] * runs[i]);
    } in
    exists(runs) -> if upper then load <= bound[machine[j]] else load >= bound[machine[j]] endif);

% Upper bounds on demands that cannot be negative are one optional cumulative for each machine.
predicate fzn_cumulatives(
  array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, array[int] of var int: machine,
  array[int] of var int: bound, bool: upper, int: first_machine) =
  if upper /\ forall (demand in r) (if has_bounds(demand) then lb(demand) >= 0 else false endif) then
    forall (m in index_set(bound)) (
      let { array[int] of int: tasks = [i | i in index_set(s) where m in dom(machine[i])] } in
      forall (i in tasks) (bound[m] >= 0 \/ machine[i] != m \/ d[i] = 0) /\
      vicinity_cumulative_opt([s[i] | i in tasks], [d[i] | i in tasks], [r[i] | i in tasks],
                              vicinity_at_least_0(bound[m]), [machine[i] = m | i in tasks]))
  else vicinity_machines_within_bounds(s, d, r, machine, bound, upper)
  endif;

predicate fzn_cumulatives_reif(
  array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, array[int] of var int: machine,
  array[int] of var int: bound, bool: upper, int: first_machine, var bool: holds) =
  holds <-> vicinity_machines_within_bounds(s, d, r, machine, bound, upper);
