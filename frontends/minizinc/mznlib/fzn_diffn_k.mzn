predicate vicinity_diffn_k(int: k, array[int] of var int: origins, array[int] of var int: sizes);

predicate fzn_diffn_k(array[int, int] of var int: box_posn, array[int, int] of var int: box_size) =
  let { int: k = card(index_set_2of2(box_posn)) } in
  % With no axis there is none on which two boxes could lie apart.
  if k = 0 then card(index_set_1of2(box_posn)) < 2
  else vicinity_diffn_k(k, array1d(box_posn), array1d(box_size))
  endif;
