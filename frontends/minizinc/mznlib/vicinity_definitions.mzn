% What the globals mean in plain constraints, for their reified forms, and other parts that the files here share.
% No definition grows with the range of a variable. A half-reified form with no definition uses the reified one.

% The load is greatest where some task starts. A task of zero duration uses nothing.
predicate vicinity_within_capacity(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r,
                                   var int: capacity, array[int] of var bool: present) =
  (length(s) = 0 \/ capacity >= 0) /\
  forall (j in index_set(s)) (
    present[j] /\ d[j] > 0 ->
      r[j] + sum (i in index_set(s) where i != j) (r[i] * (present[i] /\ s[i] <= s[j] /\ s[j] < s[i] + d[i]))
        <= capacity);

predicate vicinity_in_sequence(array[int] of var int: s, array[int] of var int: d, array[int] of var bool: present,
                               bool: strict) =
  forall (duration in d) (duration >= 0) /\
  forall (i, j in index_set(s) where i < j) (
    not present[i] \/ not present[j] \/ s[i] + d[i] <= s[j] \/ s[j] + d[j] <= s[i] \/
    if strict then false else d[i] = 0 \/ d[j] = 0 endif);

% The matrices have a row for each box and a column for each axis.
predicate vicinity_apart(array[int, int] of var int: origin, array[int, int] of var int: size, bool: strict) =
  forall (i, j in index_set_1of2(origin) where i < j) (
    exists (axis in index_set_2of2(origin)) (
      origin[i, axis] + size[i, axis] <= origin[j, axis] \/ origin[j, axis] + size[j, axis] <= origin[i, axis] \/
      if strict then false else size[i, axis] = 0 \/ size[j, axis] = 0 endif));

function array[int, int] of var int: vicinity_columns(array[int] of var int: x, array[int] of var int: y) =
  array2d(1..length(x), 1..2, [if axis = 1 then x[i] else y[i] endif | i in index_set(x), axis in 1..2]);

function var int: vicinity_load(int: which, array[int] of var int: bin, array[int] of int: w) =
  sum (i in index_set(bin)) (w[i] * (bin[i] = which));

function var int: vicinity_count(array[int] of var int: x, int: value) = sum (item in x) (bool2int(item = value));

% The solver's scheduling constraints forbid a negative size even when no task is present.
function var int: vicinity_at_least_0(var int: size) =
  if has_bounds(size) then if lb(size) >= 0 then size else max(size, 0) endif else max(size, 0) endif;

% The value of an absent start is 0, which may be too far from the other starts for the solver's 32 bits.
function var int: vicinity_start(var opt int: start) =
  if vicinity_never_occurs(start) then 0 else vicinity_near_start(start) endif;

test vicinity_never_occurs(var opt int: x) = if is_fixed(x) then absent(fix(x)) else false endif;

function var int: vicinity_near_start(var opt int: start) =
  let { set of int: times = if has_bounds(deopt(start)) then dom(deopt(start)) diff {0} else {} endif } in
  if times = {} then deopt(start)
  elseif min(times) > 0 /\ max(times) > 2147483646 then max(deopt(start), min(times))
  elseif max(times) < 0 /\ min(times) < -2147483646 then min(deopt(start), max(times))
  else deopt(start)
  endif;
