% A week in an operating theatre: which surgeon works on which day?
enum Surgeon;
enum Day = {Mon, Tue, Wed, Thu, Fri};
array[Surgeon] of set of Day: away;
int: most_days;

array[Day] of var Surgeon: on_duty;

constraint :: "absences"
  forall(s in Surgeon, d in away[s])(on_duty[d] != s);

constraint :: "a rest after each day"
  forall(d in Day where d < Fri)(on_duty[d] != on_duty[enum_next(Day, d)]);

constraint forall(s in Surgeon)(
  sum(d in Day)(on_duty[d] = s) <= most_days
);

constraint :: "one surgeon opens and closes the week"
  on_duty[Mon] = on_duty[Fri];

solve satisfy;
