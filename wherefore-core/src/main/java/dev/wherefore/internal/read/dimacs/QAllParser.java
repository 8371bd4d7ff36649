package dev.wherefore.internal.read.dimacs;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.Tokens;
import dev.wherefore.internal.read.TwoTheories;
import dev.wherefore.internal.read.classic.Fields;
import dev.wherefore.logic.InputException;
import dev.wherefore.quantified.QAllProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads {@code .qall}, and QDIMACS with at most two quantifier blocks. */
final class QAllParser {
  private static final int RECENT_VARIABLES = 1 << 16;

  private final Lines lines;
  private final Fields fields;
  private final QAllProblem.Builder problem = QAllProblem.builder();
  private final List<int[]> r = new ArrayList<>();
  private final List<int[]> s = new ArrayList<>();
  private final IntList literals = new IntList();
  private int variables;

  QAllParser(Lines lines) {
    this.lines = lines;
    fields = new Fields(lines, this::readName);
  }

  private void readName(Tokens comment) {
    if (comment.advance()
        && comment.is("var")
        && comment.advance()
        && comment.integer() > 0
        && comment.integer() < Integer.MAX_VALUE
        && !comment.rest().isEmpty()) {
      problem.name((int) comment.integer(), comment.rest());
    }
  }

  TwoTheories read() throws InputException {
    boolean hasHeader = fields.skip("p");
    boolean isQall = hasHeader && fields.skip("qall");
    if (!hasHeader || !(isQall || fields.skip("cnf"))) {
      throw lines.error("expected 'p qall VARIABLES', 'p cnf VARIABLES CLAUSES' or a .why model");
    }
    fields.stayOnLine("the number of variables");
    variables = fields.number("the number of variables", 0, Integer.MAX_VALUE);
    try {
      return isQall ? qall() : qdimacs();
    } catch (IllegalArgumentException wrong) {
      throw lines.error(String.valueOf(wrong.getMessage()));
    }
  }

  private int[] untilZero(boolean signed) throws InputException {
    literals.clear();
    do {
      literals.add(
          fields.number(
              signed ? "a literal or 0" : "a variable or 0", signed ? -variables : 0, variables));
    } while (literals.last() != 0);
    literals.pop();
    return literals.toArray();
  }

  private TwoTheories qall() throws InputException {
    Set<Integer> shared = new HashSet<>();
    Map<Integer, Integer> priceLines = new TreeMap<>();
    while (fields.hasNext()) {
      if (fields.skip("q")) {
        Arrays.stream(untilZero(false)).forEach(shared::add);
      } else if (fields.skip("r")) {
        r.add(untilZero(true));
      } else if (fields.skip("s")) {
        s.add(untilZero(true));
      } else if (fields.skip("w")) {
        int variable = fields.number("a variable", 1, variables);
        fields.stayOnLine("its cost");
        problem.cost(variable, fields.decimal("its cost"));
        if (priceLines.put(variable, lines.number()) != null) {
          throw lines.error("variable " + variable + " has a cost already");
        }
        if (fields.hasNextOnLine() && !fields.skip("0")) {
          throw fields.unexpected("the end of the line");
        }
      } else {
        throw fields.unexpected("a line that starts with q, r, s or w");
      }
    }
    Set<Integer> inBoth = variablesOf(r);
    inBoth.retainAll(variablesOf(s));
    inBoth.removeAll(shared);
    if (!inBoth.isEmpty()) {
      lines.warn(
          0,
          "variable "
              + Collections.min(inBoth)
              + " is on no q line, so R and S may give it different values");
    }
    priceLines.keySet().removeAll(shared);
    priceLines.keySet().removeAll(variablesOf(r));
    priceLines.keySet().removeAll(variablesOf(s));
    priceLines.forEach(
        (variable, line) ->
            lines.warn(
                line, "variable " + variable + " is in no clause, so its cost has no effect"));
    shared.forEach(problem::shared);
    return finish(false, r.size() + (long) s.size());
  }

  static Set<Integer> variablesOf(List<int[]> clauses) {
    Set<Integer> found = new HashSet<>();
    for (int[] clause : clauses) {
      for (int literal : clause) {
        found.add(Math.abs(literal));
      }
    }
    return found;
  }

  private TwoTheories qdimacs() throws InputException {
    int header = lines.number();
    fields.stayOnLine("the number of clauses");
    int promised = fields.number("the number of clauses", 0, Integer.MAX_VALUE);
    Set<Integer> bound = new HashSet<>();
    Set<Integer> universal = new HashSet<>();
    StringBuilder prefix = new StringBuilder();
    for (boolean all = fields.skip("a"); all || fields.skip("e"); all = fields.skip("a")) {
      for (int variable : untilZero(false)) {
        if (!bound.add(variable)) {
          throw lines.error("variable " + variable + " is quantified twice");
        }
        if (all) {
          universal.add(variable);
        }
        if (prefix.isEmpty() || (prefix.charAt(prefix.length() - 1) == 'a') != all) {
          prefix.append(all ? 'a' : 'e');
        }
      }
      refuseDeep(prefix, lines.number(), "");
    }
    while (fields.hasNext()) {
      s.add(untilZero(true));
    }
    int clauses = s.size();
    new DimacsHeader(header, DimacsHeader.Kind.CNF, variables, promised, null)
        .compare(0, clauses, lines);
    boolean hasFree = bindFree(bound);
    if (prefix.isEmpty() || (hasFree && prefix.charAt(0) == 'a')) {
      refuseDeep(prefix.insert(0, 'e'), header, ", as its free variables form an outermost one");
    }
    boolean negated = prefix.charAt(0) == 'e';
    for (int variable : negated ? bound : universal) {
      if (!negated || !universal.contains(variable)) {
        problem.shared(variable);
      }
    }
    if (negated) {
      // A clause holds for all inner values exactly if it is a tautology or its outer part holds.
      s.stream()
          .filter(clause -> Clauses.normalized(clause) != null)
          .forEach(
              clause ->
                  r.add(
                      IntArrays.filter(clause, literal -> !universal.contains(Math.abs(literal)))));
      s.clear();
      s.add(new int[0]);
    }
    return finish(negated, clauses);
  }

  /** Adds the variables of the clauses, and tells whether any is new. */
  private boolean bindFree(Set<Integer> bound) {
    int before = bound.size();
    // Most literals repeat a recent variable, and need no look into the set.
    int[] recent = new int[RECENT_VARIABLES];
    for (int[] clause : s) {
      for (int literal : clause) {
        int variable = Math.abs(literal);
        if (recent[variable % RECENT_VARIABLES] != variable) {
          recent[variable % RECENT_VARIABLES] = variable;
          bound.add(variable);
        }
      }
    }
    return bound.size() > before;
  }

  private void refuseDeep(StringBuilder prefix, int line, String why) throws InputException {
    if (prefix.length() > 2) {
      throw lines.error(
          line,
          "the prefix has more than two quantifier blocks" + why + "; only two are supported");
    }
  }

  private TwoTheories finish(boolean negated, long clauses) {
    r.forEach(problem::r);
    s.forEach(problem::s);
    return new TwoTheories(problem.build(), negated, variables, clauses);
  }
}
