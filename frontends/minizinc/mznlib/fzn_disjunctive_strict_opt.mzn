include "vicinity_definitions.mzn";

predicate vicinity_disjunctive_strict_opt(array[int] of var int: s, array[int] of var int: d, array[int] of var bool: present);

predicate fzn_disjunctive_strict_opt(array[int] of var opt int: s, array[int] of var int: d) =
  vicinity_disjunctive_strict_opt([vicinity_start(start) | start in s], d, [occurs(start) | start in s]);
