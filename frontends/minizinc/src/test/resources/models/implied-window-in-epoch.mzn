% Taking the job pays more than the wait for its window costs.
% objective = 4000
int: t0 = 1790000000000;
var t0..t0 + 2000000000: start;
var bool: taken;
constraint taken -> start in t0 + 1000..t0 + 1999999000;
solve maximize 5000 * taken - (start - t0);
