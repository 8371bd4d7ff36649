package dev.wherefore.internal.read.atms;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads Horn diagnosis models: rules such as {@code H_1, e_2 -> e_3.} */
final class AtmsParser {
  private static final String ARROW = "->";
  private static final String FALSE = "false";
  private static final List<String> DEFAULT_GOALS = List.of("explain", "obs");

  private final Lines lines;
  private final Formula.Builder formula = Formula.builder();
  private final Map<String, Integer> atoms = new HashMap<>();
  private String line = "";
  private int position;
  private int tokenLine;

  /** The current name or sign; empty at the end of the file. */
  private String token = "";

  AtmsParser(Lines lines) {
    this.lines = lines;
  }

  AbductionProblem read(List<String> observed, boolean needsGoal) throws InputException {
    advance();
    while (!token.isEmpty()) {
      readRule();
    }
    List<int[]> manifestations = new ArrayList<>();
    for (String name : observed.isEmpty() && needsGoal ? defaultGoal() : observed) {
      Integer atom = atoms.get(name.strip());
      if (atom == null) {
        throw lines.error(0, "no rule mentions the observed atom " + Lines.quote(name));
      }
      manifestations.add(new int[] {atom});
    }
    return AbductionProblem.of(formula.build(), manifestations);
  }

  private List<String> defaultGoal() throws InputException {
    for (String goal : DEFAULT_GOALS) {
      if (atoms.containsKey(goal)) {
        return List.of(goal);
      }
    }
    throw lines.error(
        0, "there is nothing to explain: no atom 'explain' or 'obs', and no --observe");
  }

  private void readRule() throws InputException {
    List<String> body = new ArrayList<>();
    if (!token.equals(ARROW)) {
      body.add(name());
      while (accept(",")) {
        body.add(name());
      }
    }
    String head;
    if (body.size() == 1 && token.equals(".")) {
      head = body.remove(0);
    } else {
      expect(ARROW, "',' or '->'");
      head = name();
    }
    expect(".", "the '.' that ends the rule");
    IntList clause = new IntList();
    for (String premise : body) {
      if (!premise.equals(FALSE)) {
        clause.add(-atom(premise));
      }
    }
    if (!head.equals(FALSE)) {
      clause.add(atom(head));
    }
    if (!body.contains(FALSE)) {
      formula.hard(clause.toArray());
    }
  }

  private int atom(String name) {
    Integer atom = atoms.get(name);
    if (atom == null) {
      atom = atoms.size() + 1;
      atoms.put(name, atom);
      formula.name(atom, name);
      if (Character.isUpperCase(name.codePointAt(0))) {
        formula.soft(1, atom);
      }
    }
    return atom;
  }

  private String name() throws InputException {
    String name = token;
    if (name.isEmpty() || !isNamePart(name, 0)) {
      throw unexpected("a name", lines.number());
    }
    advance();
    return name;
  }

  private boolean accept(String sign) throws InputException {
    boolean found = token.equals(sign);
    if (found) {
      advance();
    }
    return found;
  }

  private void expect(String sign, String description) throws InputException {
    if (!accept(sign)) {
      throw unexpected(description, tokenLine);
    }
  }

  private InputException unexpected(String expected, int lineNumber) {
    String found = token.isEmpty() ? "the end of the file" : Lines.quote(token);
    return lines.error(lineNumber, "expected " + expected + ", found " + found);
  }

  /** Moves on, and leaves in {@link #tokenLine} the line of the token before. */
  private void advance() throws InputException {
    tokenLine = lines.number();
    while (position == line.length() || line.charAt(position) <= ' ' || atComment()) {
      if (position < line.length() && !atComment()) {
        position++;
        continue;
      }
      String next = lines.next();
      if (next == null) {
        token = "";
        return;
      }
      line = next;
      position = 0;
    }
    int start = position;
    while (position < line.length() && isNamePart(line, position)) {
      position++;
    }
    if (position == start) {
      position += line.startsWith(ARROW, start) ? ARROW.length() : 1;
    }
    token = line.substring(start, position);
  }

  private boolean atComment() {
    char next = line.charAt(position);
    return next == '%' || next == '#' || line.startsWith("//", position);
  }

  private static boolean isNamePart(String text, int at) {
    char next = text.charAt(at);
    if (next == '-') {
      // Within a name only: a leading one would look like a negation, which rules do not have.
      return at > 0 && isNamePart(text, at - 1) && !text.startsWith(ARROW, at);
    }
    return Character.isLetterOrDigit(next) || "_'()[]:+".indexOf(next) >= 0;
  }
}
