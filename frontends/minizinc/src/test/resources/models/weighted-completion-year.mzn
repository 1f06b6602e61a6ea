% Seconds over a year. By Smith's rule the order is 2, 1, 3, which ends at 3600, 10800 and 25200.
% objective = 15840000
include "globals.mzn";
array[1..3] of int: d = [7200, 3600, 14400];
array[1..3] of int: w = [700, 900, 200];
array[1..3] of var 0..365 * 86400: s;
constraint disjunctive(s, d);
solve minimize sum (i in 1..3) (w[i] * (s[i] + d[i]));
