include "fzn_nvalue.mzn";

predicate fzn_nvalue_reif(var int: n, array[int] of var int: x, var bool: holds) =
  let { var 0..length(x): distinct; } in fzn_nvalue(distinct, x) /\ (holds <-> n = distinct);
