package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Skolem functions as clauses, and their values under one assignment. Each variable of S in turn
 * takes its default unless a clause that it owns, given or learned, forces the other value.
 */
final class Strategy implements Model {
  /** By variable: its default literal. */
  final int[] defaults;

  private final TwoLevel formula;
  private final Definitions definitions;
  private final boolean[] isTrue;
  private final @Nullable List<int[]>[] learned;

  /** By variable: the clause that forced it off its default. */
  private final int[] @Nullable [] reasons;

  private final BitSet pending = new BitSet();
  private final boolean[] isEarly;

  @SuppressWarnings("unchecked")
  Strategy(TwoLevel formula, Definitions definitions, Model phases) {
    this.formula = formula;
    this.definitions = definitions;
    defaults = definitions.resting.clone();
    for (int variable : definitions.order) {
      if (defaults[variable] == 0) {
        defaults[variable] = phases.isTrue(variable) ? variable : -variable;
      }
    }
    isTrue = new boolean[2 * defaults.length];
    learned = (List<int[]>[]) new List<?>[defaults.length];
    reasons = new int[defaults.length][];
    isEarly = new boolean[defaults.length];
  }

  @Override
  public boolean isTrue(int literal) {
    return isTrue[Clauses.index(literal)];
  }

  private void set(int literal) {
    isTrue[Clauses.index(literal)] = true;
    isTrue[Clauses.index(-literal)] = false;
  }

  /** Takes an assignment, and evaluates the gates before the first choice. */
  void start(Model candidate) {
    for (int variable : formula.shared) {
      set(candidate.isTrue(variable) ? variable : -variable);
    }
    for (int place = 0; place < definitions.firstChoice; place++) {
      evaluate(definitions.order[place]);
    }
  }

  /** Evaluates from a place on. Returns the first clause of S that fails, if any. */
  int @Nullable [] firstViolated(int from) {
    for (int place = from; place < definitions.order.length; place++) {
      int variable = definitions.order[place];
      if (evaluate(variable) && (!definitions.isTotal[variable] || learned[variable] != null)) {
        int[] violated = forcing(defaults[variable]);
        if (violated != null) {
          return violated;
        }
      }
    }
    return null;
  }

  /** Tells whether the variable left its default. */
  private boolean evaluate(int variable) {
    int other = -defaults[variable];
    int[] reason = forcing(other);
    List<int[]> more = learned[variable];
    for (int i = 0; reason == null && more != null && i < more.size(); i++) {
      reason = Definitions.holdsWithout(more.get(i), other, this) ? null : more.get(i);
    }
    reasons[variable] = reason;
    set(reason == null ? -other : other);
    return reason != null;
  }

  private int @Nullable [] forcing(int literal) {
    int[] row = definitions.ownedBy(literal);
    for (int i = 1; i < row[0]; i++) {
      if (!Definitions.holdsWithout(definitions.clauses[row[i]], literal, this)) {
        return definitions.clauses[row[i]];
      }
    }
    return null;
  }

  /** Adds a clause that {@link #analyse} gave. */
  void learn(int[] clause) {
    List<int[]> own = learned[Math.abs(clause[0])];
    if (own == null) {
      own = learned[Math.abs(clause[0])] = new ArrayList<>();
    }
    own.add(clause);
  }

  /**
   * Resolves the last literal of a failing clause away until it is that of a choice at its default,
   * and returns the result with that literal first. S must allow the assignment.
   */
  int[] analyse(int[] violated) {
    IntList early = new IntList();
    pending.clear();
    add(violated, 0, early);
    int place = pending.length() - 1;
    for (; place >= 0; place = pending.previousSetBit(place - 1)) {
      int variable = definitions.order[place];
      int[] reason = reasons[variable];
      if (reason == null && definitions.resting[variable] == 0) {
        break;
      }
      if (reason != null) {
        int[] row = definitions.ownedBy(-defaults[variable]);
        add(best(row, -defaults[variable], reason), -defaults[variable], early);
      } else {
        addWhyResting(defaults[variable], early);
      }
    }
    IntList clause = new IntList();
    for (int at = place; at >= 0; at = pending.previousSetBit(at - 1)) {
      int variable = definitions.order[at];
      clause.add(isTrue(variable) ? -variable : variable);
    }
    for (int i = 0; i < early.size(); i++) {
      isEarly[Math.abs(early.get(i))] = false;
      clause.add(early.get(i));
    }
    if (place < 0) {
      throw new IllegalStateException("no choice is to blame, though S has a model");
    }
    return clause.toArray();
  }

  /** Among the clauses that force a literal, returns the one whose new variables are earliest. */
  private int[] best(int[] row, int forced, int[] known) {
    int[] best = known;
    int least = cost(known, forced);
    for (int i = 1; i < row[0]; i++) {
      int[] clause = definitions.clauses[row[i]];
      if (!Definitions.holdsWithout(clause, forced, this) && cost(clause, forced) < least) {
        best = clause;
        least = cost(clause, forced);
      }
    }
    return best;
  }

  private int cost(int[] clause, int without) {
    int cost = -1;
    for (int literal : clause) {
      cost = literal == without ? cost : Math.max(cost, cost(literal));
    }
    return cost;
  }

  private int cost(int literal) {
    int place = definitions.places[Math.abs(literal)];
    boolean seen =
        place < definitions.firstChoice ? isEarly[Math.abs(literal)] : pending.get(place);
    return seen ? -1 : place + 1;
  }

  /** A gate rests as one of its clauses forces it to or, for a one-sided gate, as none objects. */
  private void addWhyResting(int literal, IntList early) {
    int[] reason = forcing(literal);
    if (reason != null) {
      add(best(definitions.ownedBy(literal), literal, reason), literal, early);
      return;
    }
    int[] row = definitions.ownedBy(-literal);
    for (int i = 1; i < row[0]; i++) {
      int witness = 0;
      for (int other : definitions.clauses[row[i]]) {
        if (other != -literal && isTrue(other) && (witness == 0 || cost(other) < cost(witness))) {
          witness = other;
        }
      }
      add(-witness, early);
    }
  }

  private void add(int[] clause, int without, IntList early) {
    for (int literal : clause) {
      if (literal != without) {
        add(literal, early);
      }
    }
  }

  private void add(int literal, IntList early) {
    int variable = Math.abs(literal);
    if (definitions.places[variable] >= definitions.firstChoice) {
      pending.set(definitions.places[variable]);
    } else if (!isEarly[variable]) {
      isEarly[variable] = true;
      early.add(literal);
    }
  }
}
