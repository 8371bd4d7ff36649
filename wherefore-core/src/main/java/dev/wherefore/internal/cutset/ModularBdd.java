package dev.wherefore.internal.cutset;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.family.Bdd;
import dev.wherefore.internal.family.DiagramTooLarge;
import dev.wherefore.internal.family.SetDiagram;
import dev.wherefore.internal.family.Zdd;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fault tree as one BDD for each of its modules. */
final class ModularBdd {
  private static final int MAX_ZDD_NODES = 1 << 25;

  private record Compiled(int gate, ModuleCircuit circuit, Construction diagram) {}

  private final FailureLogic logic;
  private final Budget budget;
  private final BitSet modules;
  private final boolean[] atRest;

  /** Inner modules first. */
  private final List<Compiled> compiled = new ArrayList<>();

  private int next;
  private @Nullable OrderRace race;

  /** Takes a tree in normal form. */
  ModularBdd(FailureLogic logic, Budget budget) {
    this.logic = logic;
    this.budget = budget;
    modules = Modules.of(logic);
    atRest = logic.values(new int[0]);
    next = modules.nextSetBit(logic.events() + 1);
  }

  /**
   * Goes on until it is whole, or one module has taken so many steps, and tells whether it is
   * whole.
   */
  boolean build(long maxSteps) {
    for (; next >= 0; next = modules.nextSetBit(next + 1)) {
      if (race == null) {
        race = new OrderRace(new ModuleCircuit(logic, next, modules, atRest), budget);
      }
      Construction done = race.run(maxSteps);
      if (done == null) {
        return false;
      }
      compiled.add(new Compiled(next, race.circuit, done));
      race = null;
    }
    return true;
  }

  /**
   * Returns the minimal sets of events that cause the top event while no other occurs. A module
   * stands for whichever of its two values needs an event. It may throw {@link DiagramTooLarge}.
   */
  SetDiagram cutSets() {
    SetDiagram.Builder sets = new SetDiagram.Builder();
    int[] labels = IntArrays.map(IntArrays.range(logic.literals()), literal -> literal - 1);
    for (Compiled module : compiled) {
      Construction diagram = module.diagram();
      Zdd zdd = new Zdd(MAX_ZDD_NODES, budget);
      int change = atRest[module.gate()] ? Bdd.not(diagram.function()) : diagram.function();
      int family =
          sets.add(
              zdd,
              diagram.bdd.minimalModels(change, zdd),
              level -> labels[Math.abs(module.circuit().leaves[diagram.order[level]])]);
      labels[module.gate()] = SetDiagram.Builder.module(family);
    }
    int top = Math.abs(logic.top);
    return sets.build(
        atRest[top] == (logic.top > 0)
            ? Zdd.UNIT
            : logic.isEvent(top) ? sets.set(top - 1) : ~labels[top]);
  }

  Risk risk() {
    double[] chances = new double[2 * logic.literals()];
    for (int event = 1; event <= logic.events(); event++) {
      chances[Clauses.index(event)] = logic.probabilities[event - 1];
      chances[Clauses.index(-event)] = 1 - logic.probabilities[event - 1];
    }
    // By literal: the derivative of its module's probability by its own, and then that of the
    // top's.
    double[] slopes = new double[logic.literals()];
    for (Compiled module : compiled) {
      int[] leaves = IntArrays.select(module.circuit().leaves, module.diagram().order);
      double[] odds = new double[2 * leaves.length];
      Arrays.setAll(odds, i -> chances[Clauses.index(i % 2 == 0 ? leaves[i / 2] : -leaves[i / 2])]);
      double[] own = new double[leaves.length];
      double[] both = module.diagram().bdd.probability(module.diagram().function(), odds, own);
      chances[Clauses.index(module.gate())] = both[0];
      chances[Clauses.index(-module.gate())] = both[1];
      for (int level = 0; level < leaves.length; level++) {
        slopes[Math.abs(leaves[level])] = Integer.signum(leaves[level]) * own[level];
      }
    }
    slopes[Math.abs(logic.top)] = Integer.signum(logic.top);
    for (int i = compiled.size() - 1; i >= 0; i--) {
      for (int leaf : compiled.get(i).circuit().leaves) {
        slopes[Math.abs(leaf)] *= slopes[compiled.get(i).gate()];
      }
    }
    return new Risk(
        chances[Clauses.index(logic.top)], Arrays.copyOfRange(slopes, 1, logic.events() + 1));
  }
}
