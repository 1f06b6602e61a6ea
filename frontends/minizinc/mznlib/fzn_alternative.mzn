include "vicinity_definitions.mzn";

% Each option that is present starts with the task. Optional resources then hold the task's start in its place.
% The caller must tie the durations, from which the solver only draws a bound on the load of the machines.
predicate vicinity_alternative(var int: start, array[int] of var int: starts, array[int] of var bool: present,
                               var int: duration, array[int] of var int: durations);

% The chosen option is 0 if the task is absent. Its duration, and the range of its start, bound the task's.
predicate fzn_alternative(var opt int: s0, var int: d0, array[int] of var opt int: s, array[int] of var int: d) =
  let {
    int: n = length(s);
    array[1..n] of var bool: present = [occurs(start) | start in s];
    array[1..n] of var int: starts = [vicinity_start(start) | start in s];
    var int: start = vicinity_start(s0);
    var 0..n: chosen;
  } in
  (occurs(s0) <-> chosen != 0) /\ forall (i in 1..n) (present[i] <-> chosen = i) /\
  sum(present) = occurs(s0) /\
  d0 = array1d(0..n, [0] ++ array1d(d))[chosen] /\
  if n > 0 then vicinity_alternative(start, starts, present, d0, d) else true endif /\
  if n > 0 /\ has_bounds(start) /\ forall (option in starts) (has_bounds(option)) then
    let {
      array[0..n] of int: earliest = array1d(0..n, [lb(start)] ++
        [if vicinity_never_occurs(option) then lb(start) else lb(option) endif | option in s]);
      array[0..n] of int: latest = array1d(0..n, [ub(start)] ++
        [if vicinity_never_occurs(option) then ub(start) else ub(option) endif | option in s]);
    } in
    (max(earliest) = lb(start) \/ start >= earliest[chosen]) /\ (min(latest) = ub(start) \/ start <= latest[chosen])
  else true
  endif;
