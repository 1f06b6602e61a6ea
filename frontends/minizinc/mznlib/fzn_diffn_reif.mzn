include "vicinity_definitions.mzn";

predicate fzn_diffn_reif(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx, array[int] of var int: dy,
  var bool: holds) =
  holds <-> vicinity_apart(vicinity_columns(x, y), vicinity_columns(dx, dy), true);
