package dev.wherefore.internal.abduce;

import dev.wherefore.internal.abduce.Residuals.Residual;
import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Occurrences;
import dev.wherefore.internal.base.Threshold;
import java.util.ArrayList;
import java.util.BitSet;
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

  final PatchGraph graph = new PatchGraph();
  private final Forced forced;
  private final Residuals residuals;
  private final ClauseSink sink;

  /** The literals, by index, that a patch must not spread to. */
  private final BitSet barred = new BitSet();

  private final Occurrences index;
  private final int[] setters;
  private final int[] touched;
  private final int[] harms;
  private final boolean[] unit;
  private final IntList reached = new IntList();

  /** In threes: a requirement, its clause, and the literal of that which is false. */
  private final IntList origins = new IntList();

  /** In pairs: a variable for "this residual is left alone", and one of its literals. */
  private final IntList leftAlone = new IntList();

  /**
   * Encodes the patches.
   *
   * @param confined whether a patch must not spread to another manifestation
   */
  PatchEncoding(Task task, Forced forced, Residuals residuals, boolean confined, ClauseSink sink) {
    this.residuals = residuals;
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
      if (confined && goal.length == 1) {
        barred.set(Clauses.index(-goal[0]));
      }
    }
    for (int i = 0; i < reached.size(); i++) {
      encodeConsequences(reached.get(i));
    }
    for (int i = 0; i < leftAlone.size(); i += 2) {
      exclude(leftAlone.get(i), setters[Clauses.index(-leftAlone.get(i + 1))]);
    }
  }

  /** Tells whether a new encoding would gain from the residuals that patches have met. */
  boolean examineResiduals() {
    List<Residual> met = new ArrayList<>();
    for (int i = 0; i < origins.size(); i += 3) {
      if (graph.met.get(origins.get(i))) {
        met.add(new Residual(origins.get(i + 1), origins.get(i + 2)));
      }
    }
    return residuals.examine(met, index.clauses);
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
      setters[place] = newVariable();
      reached.add(literal);
      exclude(setters[place], setters[place ^ 1]);
    }
    return setters[place];
  }

  private void exclude(int variable, int other) {
    if (other != 0) {
      sink.addClause(-variable, -other);
      graph.opposites.add(variable, other);
      graph.opposites.add(other, variable);
    }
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
        graph.harmed.add(harms[owner], owner);
        continue;
      }
      int[] options;
      if (clause.length <= Threshold.PATCH_DIRECT_LENGTH.get()) {
        options = options(IntArrays.filter(clause, other -> other != -literal), owner);
      } else {
        if (touched[id] == 0) {
          touched[id] = newVariable();
          require(touched[id], options(clause, owner));
        }
        options = new int[] {touched[id]};
      }
      require(setter(literal), clause.length > 2 ? withResidual(id, -literal, options) : options);
    }
  }

  /** Must come right before the requirement that has these options. */
  private int[] withResidual(int id, int falsified, int[] options) {
    origins.addAll(new int[] {graph.options.size(), id, falsified});
    int[] entailed = residuals.entailedPart(id, falsified);
    if (entailed.length == 0) {
      return options;
    }
    int alone = newVariable();
    for (int literal : entailed) {
      leftAlone.add(alone);
      leftAlone.add(literal);
    }
    return IntArrays.concat(new int[] {alone}, options);
  }

  private int[] options(int[] literals, int owner) {
    // The oracle tries earlier literals first, and a forced one costs nothing.
    int[] ordered =
        IntArrays.sorted(
            literals,
            (a, b) -> Boolean.compare(forced.byObservations(b), forced.byObservations(a)));
    int[] options =
        IntArrays.map(
            IntArrays.filter(ordered, one -> !barred.get(Clauses.index(one))), this::setter);
    if (owner != Occurrences.HARD) {
      if (harms[owner] == 0) {
        harms[owner] = newVariable();
        graph.harmed.add(harms[owner], owner);
      }
      options = IntArrays.concat(options, harms[owner]);
    }
    return options;
  }

  private void require(int condition, int... options) {
    sink.addClause(IntArrays.concat(options, -condition));
    graph.require(condition, options);
  }

  private int newVariable() {
    int variable = sink.newVariable();
    graph.addVariable(variable);
    return variable;
  }
}
