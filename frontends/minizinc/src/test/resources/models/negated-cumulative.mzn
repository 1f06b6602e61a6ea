% The limit is broken only if the second task has a duration and starts inside the first: 2 times 3 ways.
% solutions = 6
include "globals.mzn";
var 19997..20003: start;
var 0..2: duration;
constraint not cumulative([0, start, 30000], [20000, duration, 5], [2, 2, 1], 3);
solve satisfy;
