predicate fzn_geost_reif(int: k, array[int, int] of int: rect_size, array[int, int] of int: rect_offset,
                         array[int] of set of int: shape, array[int, int] of var int: x, array[int] of var int: kind,
                         var bool: holds) =
  let {
    array[int] of set of int: possible = array1d(index_set(kind),
      [if has_bounds(chosen) then dom(chosen) intersect index_set(shape) else index_set(shape) endif | chosen in kind]);
  } in
  holds <-> forall (i, j in index_set(kind) where i < j) (
    kind[i] in index_set(shape) /\ kind[j] in index_set(shape) /\
    forall (one in possible[i], other in possible[j], a in shape[one], b in shape[other]) (
      kind[i] != one \/ kind[j] != other \/
      exists (axis in 1..k) (
        x[i, axis] + rect_offset[a, axis] + rect_size[a, axis] <= x[j, axis] + rect_offset[b, axis] \/
        x[j, axis] + rect_offset[b, axis] + rect_size[b, axis] <= x[i, axis] + rect_offset[a, axis])));
