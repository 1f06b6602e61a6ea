% A bar of length 1 and one of length 3 on a line: 6 ways with the short one first, and 1 with it last.
% solutions = 7
include "fzn_geost.mzn";
array[1..2, 1..1] of var 0..3: x;
constraint fzn_geost(1, [|1|3|], [|0|0|], array1d(5..6, [{1}, {2}]), x, [5, 6]);
solve satisfy;
