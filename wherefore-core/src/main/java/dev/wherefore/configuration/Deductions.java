package dev.wherefore.configuration;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.entailment.IncrementalBackbone;
import dev.wherefore.internal.entailment.NamedInstance;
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
  private final int[] watched;
  private final CdclOracle oracle;
  private final IncrementalBackbone backbone;

  Deductions(NamedInstance model, Statistics statistics) {
    this.model = model;
    oracle =
        model.loadInto(new CdclOracle(model.instance.variables(), Budget.unlimited(), statistics));
    guards = new Guards(oracle);
    watched = IntArrays.map(model.visible, model.instance::denseLiteral);
    backbone = new IncrementalBackbone(oracle, watched);
  }

  void setBudget(Budget budget) {
    oracle.setBudget(budget);
  }

  private int[] assumptions(Snapshot state, List<Choice> first, List<Choice> then) {
    IntList literals = IntList.of(guards.ofAdditions(state));
    first.forEach(choice -> literals.addAll(guards.literals(choice)));
    then.forEach(choice -> literals.addAll(guards.literals(choice)));
    return literals.toArray();
  }

  /** Tells whether the model, the added constraints and both lists of choices can all hold. */
  boolean allows(Snapshot state, List<Choice> first, List<Choice> then) {
    return oracle.isSatisfiable(assumptions(state, first, then));
  }

  /** Reads the solution that {@link #allows} has found. */
  boolean isTrue(Fact fact) {
    return oracle.satisfiesAll(fact.clauses(true));
  }

  /** Returns false if the state has no solution. */
  boolean update(Snapshot state) {
    return backbone.update(assumptions(state, state.choices, List.of()));
  }

  /** Returns what the last update has proved. */
  Forced forced(Vocabulary names) {
    List<String> trueNames = new ArrayList<>();
    List<String> falseNames = new ArrayList<>();
    for (Fact fact : names.facts) {
      if (backbone.isForced(fact.cube[0])) {
        trueNames.add(fact.name);
      } else if (backbone.isForced(-fact.cube[0])) {
        falseNames.add(fact.name);
      }
    }
    for (BinaryNumber number : names.numbers.values()) {
      Fact value = number.forced(backbone::isForced);
      if (value != null) {
        trueNames.add(value.name);
      }
    }
    return new Forced(trueNames, falseNames);
  }

  /** Compares the last update with the plain algorithm on a fresh oracle. */
  void verify(Snapshot state, boolean consistent, Budget budget) {
    CdclOracle fresh =
        model.loadInto(new CdclOracle(model.instance.variables(), budget, new Statistics()));
    state.additions.forEach(addition -> fresh.addClauses(addition.clauses(fresh::newVariable)));
    state.choices.forEach(choice -> fresh.addClauses(choice.clauses()));
    int[] literals = IntArrays.concat(watched, IntArrays.negated(watched));
    int[] expected = Backbone.under(fresh, new int[0], literals);
    int[] found = IntArrays.sorted(IntArrays.filter(literals, backbone::isForced));
    if (expected == null
        ? consistent
        : !consistent || !Arrays.equals(IntArrays.sorted(expected), found)) {
      throw new VerificationException("a fresh oracle finds other forced values");
    }
  }
}
