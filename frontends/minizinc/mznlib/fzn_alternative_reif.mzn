include "vicinity_definitions.mzn";

predicate fzn_alternative_reif(var opt int: s0, var int: d0, array[int] of var opt int: s, array[int] of var int: d,
                               var bool: holds) =
  holds <-> sum (start in s) (occurs(start)) = occurs(s0) /\ (occurs(s0) \/ d0 = 0) /\
            forall (i in index_set(s)) (occurs(s[i]) -> vicinity_start(s[i]) = vicinity_start(s0) /\ d[i] = d0);
