% The two tall tasks run one after the other, and the objective is itself a time.
% objective = 1790000004000
include "globals.mzn";
int: t0 = 1790000000000;
array[1..3] of int: d = [1500, 2500, 3000];
array[1..3] of var t0..t0 + 86400000: s;
constraint cumulative(s, d, [2, 2, 1], 3);
solve minimize max (i in 1..3) (s[i] + d[i]);
