include "vicinity_definitions.mzn";

predicate vicinity_cumulative_opt(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r,
                                  var int: b, array[int] of var bool: present);

predicate fzn_cumulative_opt(array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: r,
                             var int: b) =
  vicinity_cumulative_opt([vicinity_start(start) | start in s], d, r, b, [occurs(start) | start in s]);
