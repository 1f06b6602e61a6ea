include "vicinity_definitions.mzn";

predicate fzn_diffn_k_reif(
  array[int, int] of var int: box_posn, array[int, int] of var int: box_size, var bool: holds) =
  holds <-> vicinity_apart(box_posn, box_size, true);
