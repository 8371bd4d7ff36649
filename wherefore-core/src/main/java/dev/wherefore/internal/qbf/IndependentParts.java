package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.base.UnionFind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formula as parts that share no variable, smallest first. Variables that unit propagation fixes
 * join nothing. Under each assignment that R allows, the parts have the same models as the whole.
 */
public final class IndependentParts {

  /**
   * One part.
   *
   * @param variables by its own variable: the number in the whole
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Part(TwoLevel formula, int[] variables) {
    /** Reads a model of the whole as one of this part. */
    public Model restrict(Model whole) {
      return literal -> whole.isTrue(literal > 0 ? variables[literal] : -variables[-literal]);
    }
  }

  private static final class Draft {
    final IntList variables = IntList.of(0);
    final IntList shared = new IntList();
    final List<int[]> r = new ArrayList<>();
    final List<int[]> s = new ArrayList<>();
  }

  public final List<Part> parts = new ArrayList<>();
  private final int[] partOf;
  private final int[] local;

  private IndependentParts(TwoLevel formula, List<int[]> r, List<int[]> s, int[] groups) {
    partOf = new int[groups.length];
    local = new int[groups.length];
    Draft[] byGroup = new Draft[groups.length];
    List<Draft> drafts = new ArrayList<>();
    for (int variable = 1; variable < groups.length; variable++) {
      if (byGroup[groups[variable]] == null) {
        byGroup[groups[variable]] = new Draft();
        drafts.add(byGroup[groups[variable]]);
      }
      Draft draft = byGroup[groups[variable]];
      local[variable] = draft.variables.size();
      draft.variables.add(variable);
      if (formula.isShared(variable)) {
        draft.shared.add(local[variable]);
      }
    }
    r.forEach(clause -> byGroup[groups[Math.abs(clause[0])]].r.add(renumbered(clause)));
    s.forEach(clause -> byGroup[groups[Math.abs(clause[0])]].s.add(renumbered(clause)));
    drafts.sort(Comparator.comparingInt(draft -> draft.r.size() + draft.s.size()));
    for (Draft draft : drafts) {
      int[] variables = draft.variables.toArray();
      for (int variable : variables) {
        partOf[variable] = parts.size();
      }
      parts.add(
          new Part(
              new TwoLevel(variables.length - 1, draft.shared.toArray(), draft.r, draft.s),
              variables));
    }
  }

  /** Returns null unless S falls into several parts. */
  public static @Nullable IndependentParts of(TwoLevel formula) {
    boolean[] inR = new boolean[2 * formula.variables + 2];
    List<int[]> r = propagated(formula.r, inR, new boolean[formula.variables + 1]);
    boolean[] inS = new boolean[inR.length];
    boolean[] shared = new boolean[formula.variables + 1];
    for (int variable : formula.shared) {
      shared[variable] = true;
      System.arraycopy(inR, 2 * variable, inS, 2 * variable, 2);
    }
    List<int[]> s = propagated(formula.s, inS, shared);
    if (r == null || s == null) {
      return null;
    }
    UnionFind sets = new UnionFind(formula.variables + 1);
    for (int[] clause : r) {
      sets.joinVariables(clause);
    }
    for (int[] clause : s) {
      sets.joinVariables(clause);
    }
    // The sets in which S has only unit clauses stay together, as group 0.
    int[] groupOfRoot = new int[formula.variables + 1];
    int count = 0;
    for (int[] clause : s) {
      if (clause.length > 1 && groupOfRoot[sets.root(Math.abs(clause[0]))] == 0) {
        groupOfRoot[sets.root(Math.abs(clause[0]))] = ++count;
      }
    }
    if (count < 2) {
      return null;
    }
    int[] variables = IntArrays.range(groupOfRoot.length);
    return new IndependentParts(
        formula, r, s, IntArrays.map(variables, variable -> groupOfRoot[sets.root(variable)]));
  }

  /** Returns the new units and what is left of the clauses, or null at a conflict. */
  private static @Nullable List<int[]> propagated(
      List<int[]> clauses, boolean[] isTrue, boolean[] frozen) {
    List<int[]> units = new ArrayList<>();
    List<int[]> left = clauses;
    for (int pass = 0, known = -1;
        pass < Threshold.QBF_PROPAGATION_PASSES.get() && known < units.size();
        pass++) {
      known = units.size();
      List<int[]> next = new ArrayList<>(left.size());
      for (int[] clause : left) {
        int[] rest = reduced(clause, isTrue);
        if (rest == null) {
          continue;
        }
        if (rest.length == 0) {
          return null;
        }
        if (rest.length == 1 && !frozen[Math.abs(rest[0])]) {
          isTrue[Clauses.index(rest[0])] = true;
          units.add(rest);
        } else {
          next.add(rest);
        }
      }
      left = next;
    }
    units.addAll(left);
    return units;
  }

  private static int @Nullable [] reduced(int[] clause, boolean[] isTrue) {
    boolean shorter = false;
    for (int literal : clause) {
      if (isTrue[Clauses.index(literal)]) {
        return null;
      }
      shorter |= isTrue[Clauses.index(-literal)];
    }
    return shorter ? IntArrays.filter(clause, literal -> !isTrue[Clauses.index(-literal)]) : clause;
  }

  private int[] renumbered(int[] clause) {
    return IntArrays.map(clause, this::localLiteral);
  }

  private int localLiteral(int literal) {
    return literal > 0 ? local[literal] : -local[-literal];
  }

  /** Returns the model of the whole that has one model for each part. */
  public Model joined(Model[] byPart) {
    return literal -> byPart[partOf[Math.abs(literal)]].isTrue(localLiteral(literal));
  }

  /** Returns a model of the whole with other values in one part. */
  public Model changed(Model whole, int part, Model own) {
    return literal ->
        partOf[Math.abs(literal)] == part
            ? own.isTrue(localLiteral(literal))
            : whole.isTrue(literal);
  }
}
