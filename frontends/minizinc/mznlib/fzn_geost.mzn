predicate vicinity_geost(int: k, array[int] of int: sizes, array[int] of int: offsets, array[int] of set of int: shapes,
                         array[int] of var int: origins, array[int] of var int: kinds);

predicate fzn_geost(int: k, array[int, int] of int: rect_size, array[int, int] of int: rect_offset,
                    array[int] of set of int: shape, array[int, int] of var int: x, array[int] of var int: kind) =
  if length(kind) < 2 then true
  elseif k = 0 \/ length(shape) = 0 then false
  else
    % FlatZinc numbers the boxes and the shapes from 1, whatever the model does.
    let {
      int: box_shift = 1 - min(index_set_1of2(rect_size));
      int: shape_shift = 1 - min(index_set(shape));
    } in
    vicinity_geost(k, array1d(rect_size), array1d(rect_offset), [{box + box_shift | box in boxes} | boxes in shape],
                   array1d(x), [chosen + shape_shift | chosen in kind])
  endif;
