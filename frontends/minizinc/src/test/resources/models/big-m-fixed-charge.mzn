% The first site costs 50 + 3 * 40, and the second 100 + 40.
% objective = 140
int: M = 1000000000000;
array[1..2] of var 0..60: made;
array[1..2] of var 0..1: open;
constraint forall (i in 1..2) (made[i] <= M * open[i]);
constraint sum(made) >= 40;
solve minimize 50 * open[1] + 3 * made[1] + 100 * open[2] + made[2];
