package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Occurrences;

/**
 * An assignment and the clauses that it violates, kept up to date flip by flip as in local search.
 * Literals are array indices here: 2v and 2v + 1.
 */
final class Violations implements Model {
  /** In place of an item: a hard clause is violated, or clauses of more than one item. */
  static final int SEVERAL = Occurrences.HARD;

  /** By clause: its item, or {@link Occurrences#HARD}. */
  final int[] owners;

  /** Clause c is {@code literals[starts[c]]} up to {@code literals[starts[c + 1]]}. */
  final int[] starts;

  final int[] literals;

  /** By variable: the clauses that only it satisfies. */
  final int[] breaks;

  /** The first {@link #count} are the violated clauses. */
  final int[] violated;

  int count;

  /** The occurrences visited so far: a measure of time that is the same in every run. */
  long ticks;

  private final boolean[] values;

  // By literal: its stretch of the occurrences.
  private final int[] firsts;
  private final int[] ends;
  private final int[] occurrences;

  /** By clause, in pairs: the number of its true literals, and the xor of their variables. */
  private final int[] support;

  private final int[] places;

  /** By item: its first clause. */
  private final int[] firstClauses;

  private final boolean[] present;

  /** Starts with the hard clauses alone. */
  Violations(Instance instance) {
    int items = instance.itemCount();
    IntList all = new IntList();
    IntList bounds = IntList.of(0);
    IntList owning = new IntList();
    firstClauses = new int[items + 1];
    firsts = new int[2 * instance.variables() + 3];
    for (int owner = Occurrences.HARD; owner < items; owner++) {
      for (int[] clause : owner == Occurrences.HARD ? instance.hard() : instance.item(owner)) {
        for (int literal : clause) {
          all.add(Clauses.index(literal));
          firsts[Clauses.index(literal) + 1]++;
        }
        bounds.add(all.size());
        owning.add(owner);
      }
      firstClauses[owner + 1] = owning.size();
    }
    for (int literal = 1; literal < firsts.length; literal++) {
      firsts[literal] += firsts[literal - 1];
    }
    literals = all.toArray();
    starts = bounds.toArray();
    owners = owning.toArray();
    ends = firsts.clone();
    occurrences = new int[literals.length];
    values = new boolean[instance.variables() + 1];
    breaks = new int[values.length];
    support = new int[2 * owners.length];
    violated = new int[owners.length];
    places = new int[owners.length];
    present = new boolean[items];
    for (int clause = 0; clause < firstClauses[0]; clause++) {
      attach(clause);
    }
  }

  /** Makes these the only items that count. */
  void restrictTo(int[] items) {
    boolean[] wanted = new boolean[present.length];
    for (int item : items) {
      wanted[item] = true;
    }
    for (int item = present.length - 1; item >= 0; item--) {
      if (!wanted[item]) {
        remove(item);
      }
    }
    for (int item : items) {
      add(item);
    }
  }

  private void add(int item) {
    if (!present[item]) {
      present[item] = true;
      for (int clause = firstClauses[item]; clause < firstClauses[item + 1]; clause++) {
        attach(clause);
      }
    }
  }

  void remove(int item) {
    if (present[item]) {
      present[item] = false;
      for (int clause = firstClauses[item]; clause < firstClauses[item + 1]; clause++) {
        detach(clause);
      }
    }
  }

  private void attach(int clause) {
    int satisfying = 0;
    int variables = 0;
    for (int k = starts[clause]; k < starts[clause + 1]; k++) {
      int literal = literals[k];
      occurrences[ends[literal]++] = clause;
      if (values[literal >> 1] == ((literal & 1) == 0)) {
        satisfying++;
        variables ^= literal >> 1;
      }
    }
    support[2 * clause] = satisfying;
    support[2 * clause + 1] = variables;
    if (satisfying == 0) {
      list(clause);
    } else if (satisfying == 1) {
      breaks[variables]++;
    }
  }

  private void detach(int clause) {
    for (int k = starts[clause]; k < starts[clause + 1]; k++) {
      int last = --ends[literals[k]];
      int place = last;
      while (occurrences[place] != clause) {
        place--;
      }
      occurrences[place] = occurrences[last];
    }
    if (support[2 * clause] == 0) {
      unlist(clause);
    } else if (support[2 * clause] == 1) {
      breaks[support[2 * clause + 1]]--;
    }
  }

  @Override
  public boolean isTrue(int literal) {
    return values[Math.abs(literal)] == literal > 0;
  }

  void moveTo(Model model) {
    for (int variable = 1; variable < values.length; variable++) {
      if (values[variable] != model.isTrue(variable)) {
        flip(variable);
      }
    }
  }

  void flip(int variable) {
    int made = 2 * variable + (values[variable] ? 1 : 0);
    values[variable] ^= true;
    int[] support = this.support;
    int own = 0;
    for (int i = firsts[made], end = ends[made]; i < end; i++) {
      int clause = occurrences[i];
      int before = support[2 * clause]++;
      if (before == 0) {
        unlist(clause);
        own++;
      } else if (before == 1) {
        breaks[support[2 * clause + 1]]--;
      }
      support[2 * clause + 1] ^= variable;
    }
    int lost = made ^ 1;
    for (int i = firsts[lost], end = ends[lost]; i < end; i++) {
      int clause = occurrences[i];
      int after = --support[2 * clause];
      int others = support[2 * clause + 1] ^= variable;
      if (after == 0) {
        list(clause);
      } else if (after == 1) {
        breaks[others]++;
      }
    }
    breaks[variable] = own;
    ticks += 4 + ends[made] - firsts[made] + ends[lost] - firsts[lost];
  }

  private void list(int clause) {
    places[clause] = count;
    violated[count++] = clause;
  }

  private void unlist(int clause) {
    int last = violated[--count];
    violated[places[clause]] = last;
    places[last] = places[clause];
  }

  /** Returns the owner of all violated clauses, or {@link #SEVERAL}. */
  int onlyItem() {
    if (count == 0) {
      throw new IllegalStateException("a model satisfies a whole conflict");
    }
    int owner = owners[violated[0]];
    for (int i = 1; i < count; i++) {
      if (owners[violated[i]] != owner) {
        return SEVERAL;
      }
    }
    return owner;
  }
}
