include "fzn_cumulative_opt.mzn";
include "vicinity_definitions.mzn";

predicate fzn_cumulative_opt_reif(array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: r,
                                  var int: b, var bool: holds) =
  holds <-> vicinity_within_capacity([deopt(start) | start in s], array1d(d), array1d(r), b,
                                     [occurs(start) | start in s]);

predicate fzn_cumulative_opt_imp(array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: r,
                                 var int: b, var bool: holds) =
  (holds -> length(s) = 0 \/ b >= 0) /\
  vicinity_cumulative_opt([vicinity_start(start) | start in s], d, r, vicinity_at_least_0(b),
                          [holds /\ occurs(start) | start in s]);
