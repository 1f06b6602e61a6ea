% Each weighted end could pass 32 bits. With the dear task first they are 5,400,000 and 4,320,000.
% objective = 5400000
include "globals.mzn";
array[1..2] of var 0..90 * 86400: s;
constraint disjunctive(s, [3600, 7200]);
solve minimize max(1500 * (s[1] + 3600), 400 * (s[2] + 7200));
