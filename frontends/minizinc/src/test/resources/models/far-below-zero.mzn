% Three different values out of four, with the first two in order: 24 / 2.
% solutions = 12
include "globals.mzn";
array[1..3] of var -5000000000003..-5000000000000: x;
constraint all_different(x) /\ x[1] < x[2];
solve satisfy;
