% The first goal outweighs the second, which then gets the 3 that are left.
% objective = 70000000003
var 0..7: first;
var 0..9: second;
constraint first + second <= 10;
solve maximize 10000000000 * first + second;
