package dev.wherefore.configuration;

import dev.wherefore.internal.entailment.IncrementalBackbone;
import dev.wherefore.internal.entailment.NamedInstance;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.Statistics;
import dev.wherefore.internal.oracle.Backbone;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.VerificationException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The solver of a session that has the model's items as plain clauses: backbone and repairs. */
final class Deductions {
  final Guards guards;
  private final NamedInstance model;
  private final CdclOracle oracle;
  private final IncrementalBackbone backbone;

  Deductions(NamedInstance model, Statistics statistics) {
    this.model = model;
    oracle =
        model.loadInto(new CdclOracle(model.instance.variables(), Budget.unlimited(), statistics));
    guards = new Guards(oracle);
    backbone = new IncrementalBackbone(oracle, model.dense);
  }

  void setBudget(Budget budget) {
    oracle.setBudget(budget);
  }

  private int[] assumptions(Snapshot state, List<Choice> choices) {
    int[] literals = new int[choices.size()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = choices.get(i).literal;
    }
    return IntArrays.concat(guards.ofAdditions(state), literals);
  }

  /** Tells whether the model, the added constraints, these choices and literals can all hold. */
  boolean allows(Snapshot state, List<Choice> choices, int... literals) {
    return oracle.isSatisfiable(
        IntArrays.concat(
            assumptions(state, List.of()),
            IntArrays.concat(literals, choices.stream().mapToInt(c -> c.literal).toArray())));
  }

  /** Reads the solution that {@link #allows} has found. */
  boolean isTrue(int literal) {
    return oracle.isTrue(literal);
  }

  /** Returns false if the state has no solution. */
  boolean update(Snapshot state) {
    return backbone.update(assumptions(state, state.choices));
  }

  /** Returns what the last update has proved. */
  Forced forced(Vocabulary names) {
    List<String> trueNames = new ArrayList<>();
    List<String> falseNames = new ArrayList<>();
    for (int place = 0; place < model.dense.length; place++) {
      if (backbone.isForced(model.dense[place])) {
        trueNames.add(names.name(place));
      } else if (backbone.isForced(-model.dense[place])) {
        falseNames.add(names.name(place));
      }
    }
    return new Forced(trueNames, falseNames);
  }

  /** Compares the last update with the plain algorithm on a fresh oracle. */
  void verify(Snapshot state, boolean consistent, Budget budget) {
    CdclOracle fresh =
        model.loadInto(new CdclOracle(model.instance.variables(), budget, new Statistics()));
    state.additions.forEach(addition -> fresh.addClauses(addition.clauses(fresh::newVariable)));
    state.choices.forEach(choice -> fresh.addClause(choice.literal));
    int[] literals = IntArrays.concat(model.dense, IntArrays.negated(model.dense));
    int[] expected = Backbone.under(fresh, new int[0], literals);
    int[] found = IntArrays.sorted(IntArrays.filter(literals, backbone::isForced));
    if (expected == null
        ? consistent
        : !consistent || !Arrays.equals(IntArrays.sorted(expected), found)) {
      throw new VerificationException("a fresh oracle finds other forced values");
    }
  }
}
