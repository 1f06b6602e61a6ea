include "fzn_cumulative_opt.mzn";
include "vicinity_definitions.mzn";

predicate fzn_cumulative_reif(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r,
                              var int: b, var bool: holds) =
  holds <-> vicinity_within_capacity(array1d(s), array1d(d), array1d(r), b, [true | start in s]);

% The tasks are present only if the constraint must hold.
predicate fzn_cumulative_imp(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r,
                             var int: b, var bool: holds) =
  (holds -> length(s) = 0 \/ b >= 0) /\
  vicinity_cumulative_opt(s, d, r, vicinity_at_least_0(b), [holds | start in s]);
