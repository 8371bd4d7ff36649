package dev.wherefore.abduction;

import dev.wherefore.internal.logic.ClauseSink;
import dev.wherefore.internal.logic.Clauses;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.Occurrences;
import java.util.List;

/**
 * Clauses whose models are patches: partial assignments that, laid over any model of the theory and
 * the manifestations, leave a model of the theory.
 *
 * <p>A variable stands for "the patch sets this literal". Where a patch makes a literal of a clause
 * false, it must make another one true, or else it harms that clause. It may harm no clause of the
 * theory. Only the literals that can be reached from a failing manifestation are encoded.
 */
final class PatchEncoding {
  /** Longer clauses get a variable for "touched", which keeps the encoding linear. */
  private static final int MAX_DIRECT_LENGTH = 4;

  private final Forced forced;
  private final ClauseSink sink;
  private final Occurrences index;
  private final int[] setters;
  private final int[] touched;
  private final int[] harms;
  private final boolean[] unit;
  private final IntList reached = new IntList();

  PatchEncoding(Task task, Forced forced, ClauseSink sink) {
    this.forced = forced;
    this.sink = sink;
    setters = new int[2 * task.instance.variables() + 2];
    index = new Occurrences(task.instance.variables());
    harms = new int[task.instance.itemCount()];
    unit = new boolean[harms.length];
    addOpen(task.instance.hard(), Occurrences.HARD);
    for (int item : forced.hypotheses) {
      unit[item] =
          task.instance.item(item).size() == 1 && task.instance.item(item).get(0).length == 1;
      addOpen(task.instance.item(item), item);
    }
    touched = new int[index.clauses.size()];
    for (int[] goal : forced.goals) {
      int[] unused = failing(goal);
    }
    for (int i = 0; i < reached.size(); i++) {
      encodeConsequences(reached.get(i));
    }
  }

  private void addOpen(List<int[]> more, int owner) {
    for (int[] clause : more) {
      if (!IntArrays.any(clause, forced::byTheory)) {
        index.add(IntArrays.filter(clause, literal -> !forced.byTheory(-literal)), owner);
      }
    }
  }

  /** Returns the assumptions that the patch makes a manifestation false. */
  int[] failing(int[] goal) {
    return IntArrays.map(goal, literal -> setter(-literal));
  }

  /** Returns the variable that is true when the patch harms a hypothesis, or 0 if none can. */
  int harm(int hypothesis) {
    return harms[hypothesis];
  }

  private int setter(int literal) {
    int place = Clauses.index(literal);
    if (setters[place] == 0) {
      setters[place] = sink.newVariable();
      reached.add(literal);
      if (setters[place ^ 1] != 0) {
        sink.addClause(-setters[place], -setters[place ^ 1]);
      }
    }
    return setters[place];
  }

  private void encodeConsequences(int literal) {
    if (forced.byObservations(literal)) {
      // The model under the patch has this value already, so nothing changes.
      return;
    }
    int[] row = index.clausesWith.row(Clauses.index(-literal));
    for (int i = 1; i < row[0]; i++) {
      int id = row[i];
      int[] clause = index.clauses.get(id);
      int owner = index.owners.get(id);
      if (owner != Occurrences.HARD && unit[owner]) {
        harms[owner] = setter(literal);
      } else if (clause.length <= MAX_DIRECT_LENGTH) {
        requireOne(setter(literal), IntArrays.filter(clause, other -> other != -literal), owner);
      } else {
        if (touched[id] == 0) {
          touched[id] = sink.newVariable();
          requireOne(touched[id], clause, owner);
        }
        sink.addClause(-setter(literal), touched[id]);
      }
    }
  }

  private void requireOne(int condition, int[] literals, int owner) {
    // The oracle tries earlier literals first, and a forced one costs nothing.
    int[] ordered =
        IntArrays.sorted(
            literals,
            (a, b) -> Boolean.compare(forced.byObservations(b), forced.byObservations(a)));
    int[] clause = IntArrays.concat(IntArrays.map(ordered, this::setter), -condition);
    if (owner != Occurrences.HARD) {
      if (harms[owner] == 0) {
        harms[owner] = sink.newVariable();
      }
      clause = IntArrays.concat(clause, harms[owner]);
    }
    sink.addClause(clause);
  }
}
