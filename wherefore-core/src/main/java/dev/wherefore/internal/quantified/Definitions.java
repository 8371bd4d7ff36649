package dev.wherefore.internal.quantified;

import dev.wherefore.internal.logic.Clauses;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.IntLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gate extraction: orders the variables of S so that a gate follows its inputs. A clause belongs to
 * its last variable, and a variable is a gate if its clauses leave it exactly one value. No answer
 * depends on a good order, only the speed.
 */
final class Definitions {
  /** The truth tables of six inputs. */
  private static final long[] TABLES = {
    0xAAAAAAAAAAAAAAAAL,
    0xCCCCCCCCCCCCCCCCL,
    0xF0F0F0F0F0F0F0F0L,
    0xFF00FF00FF00FF00L,
    0xFFFF0000FFFF0000L,
    0xFFFFFFFF00000000L
  };

  /** More clauses than this are not tried again as a definition each time one is added. */
  private static final int MAX_TRIED = 5000;

  final IntList order = new IntList();
  final boolean[] isGate;

  /** The clauses that have shared variables only. */
  final List<int[]> ownerless = new ArrayList<>();

  private final List<int[]> clauses;

  /** By literal: the rests of the clauses that it owns. */
  private final List<List<int[]>> rests = new ArrayList<>();

  private final IntLists using;
  private final int[] unplaced;
  private final boolean[] placed;
  private final IntList touched = new IntList();

  Definitions(TwoLevel formula) {
    clauses = formula.s;
    isGate = new boolean[formula.variables + 1];
    placed = new boolean[isGate.length];
    using = new IntLists(isGate.length);
    unplaced = new int[clauses.size()];
    Stream.generate(ArrayList<int[]>::new).limit(2L * isGate.length).forEach(rests::add);
    Arrays.stream(formula.shared).forEach(variable -> placed[variable] = true);
    for (int id = 0; id < clauses.size(); id++) {
      for (int literal : clauses.get(id)) {
        if (!formula.isShared(literal)) {
          using.add(Math.abs(literal), id);
          unplaced[id]++;
        }
      }
      if (unplaced[id] == 0) {
        ownerless.add(clauses.get(id));
      } else if (unplaced[id] == 1) {
        assign(id);
      }
    }
    // Where no gate is ready, the lowest variable is an input: encoders number them that way.
    for (int input = 1; input < placed.length; input++) {
      while (!touched.isEmpty()) {
        int variable = touched.pop();
        if (!placed[variable] && isDefined(variable)) {
          place(variable);
        }
      }
      if (!placed[input] && using.row(input)[0] > 1) {
        place(input);
      }
    }
  }

  List<int[]> restsOf(int literal) {
    return rests.get(Clauses.index(literal));
  }

  private void assign(int id) {
    for (int owner : clauses.get(id)) {
      if (!placed[Math.abs(owner)]) {
        restsOf(owner).add(IntArrays.filter(clauses.get(id), literal -> literal != owner));
        touched.add(Math.abs(owner));
      }
    }
  }

  private void place(int variable) {
    placed[variable] = true;
    order.add(variable);
    int[] row = using.row(variable);
    for (int i = 1; i < row[0]; i++) {
      if (--unplaced[row[i]] == 1) {
        assign(row[i]);
      }
    }
  }

  /** Tells whether its clauses always force a value, and notes if they never force both. */
  private boolean isDefined(int variable) {
    List<int[]> up = restsOf(variable);
    List<int[]> down = restsOf(-variable);
    if (up.size() + down.size() > MAX_TRIED) {
      return false;
    }
    isGate[variable] = isAnd(up, down) || isAnd(down, up);
    if (isGate[variable]) {
      return true;
    }
    IntList inputs = new IntList();
    long mayBeFalse = table(up, inputs);
    long mayBeTrue = table(down, inputs);
    boolean defined = inputs.size() <= TABLES.length && (mayBeFalse & mayBeTrue) == 0;
    isGate[variable] = defined && (mayBeFalse | mayBeTrue) == -1;
    return defined;
  }

  private static boolean isAnd(List<int[]> wide, List<int[]> narrow) {
    return wide.size() == 1
        && wide.get(0).length == narrow.size()
        && narrow.stream().allMatch(rest -> rest.length == 1)
        && Arrays.equals(
            IntArrays.sorted(wide.get(0)),
            narrow.stream().mapToInt(rest -> -rest[0]).sorted().toArray());
  }

  /** Returns where all the clauses hold. It means nothing once there are too many inputs. */
  private static long table(List<int[]> clauses, IntList inputs) {
    long all = -1;
    for (int[] clause : clauses) {
      long any = 0;
      for (int literal : clause) {
        int place = 0;
        while (place < inputs.size() && inputs.get(place) != Math.abs(literal)) {
          place++;
        }
        if (place == inputs.size()) {
          inputs.add(Math.abs(literal));
        }
        if (place >= TABLES.length) {
          return 0;
        }
        any |= literal > 0 ? TABLES[place] : ~TABLES[place];
      }
      all &= any;
    }
    return all;
  }
}
