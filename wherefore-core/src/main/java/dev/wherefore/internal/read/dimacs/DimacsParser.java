package dev.wherefore.internal.read.dimacs;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.Tokens;
import dev.wherefore.internal.read.dimacs.DimacsHeader.Kind;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.steps.StepProblem;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads CNF, WCNF and group CNF, and the manifestation lines of an abduction problem. */
final class DimacsParser {
  /** What the literals being read will become. */
  private enum Role {
    NONE,
    HARD,
    SOFT,
    GROUP,
    MANIFESTATIONS,
    MANIFESTATION_CLAUSE
  }

  private final Lines lines;
  private final Formula.Builder formula = Formula.builder();
  private final DimacsComments comments;
  private final @Nullable List<int[]> manifestations;
  private final IntList literals = new IntList();
  private final Set<Integer> groups = new HashSet<>();
  private @Nullable DimacsHeader header;
  private Role role = Role.NONE;
  private BigDecimal weight = BigDecimal.ONE;
  private int group;
  private int startLine;
  private int softCount;
  private long clauseCount;
  private int highestVariable;
  private boolean sawManifestations;

  /** Puts manifestations into the given list. Without one they are an error. */
  DimacsParser(Lines lines, @Nullable List<int[]> manifestations) {
    this.lines = lines;
    this.manifestations = manifestations;
    comments = new DimacsComments(lines, formula);
  }

  Formula read() throws InputException {
    Formula read = readLines();
    comments.warnOfGivens();
    return read;
  }

  private Formula readLines() throws InputException {
    boolean inTrailer = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      Tokens tokens = new Tokens(line);
      if (!tokens.advance()) {
        continue;
      }
      if (tokens.first() == 'c' || tokens.first() == 'C') {
        if (tokens.is("c")) {
          comments.read(tokens);
        }
      } else if (tokens.is("%") && tokens.rest().isEmpty()) {
        inTrailer = true;
      } else if (tokens.is("p")) {
        readHeader(tokens);
      } else if (!inTrailer) {
        readWords(tokens);
      } else if (!tokens.is("0") || tokens.advance()) {
        throw lines.error("only a 0 may follow the % that ends the formula");
      }
    }
    return finish();
  }

  StepProblem readSteps() throws InputException {
    Formula read = readLines();
    return StepProblem.of(read, comments.given(read.variables()));
  }

  boolean sawManifestations() {
    return sawManifestations;
  }

  private Formula finish() throws InputException {
    if (role != Role.NONE) {
      throw lines.error(startLine, "the file ends before the 0 that closes this clause");
    }
    if (header == null && !sawManifestations) {
      lines.warn(0, "the file is empty, or holds only comments");
    }
    if (header != null) {
      header.compare(highestVariable, clauseCount, lines);
      if (header.variables() <= Limits.VARIABLES) {
        formula.variables(header.variables());
      } else {
        lines.warn(
            header.line(),
            "a header may declare at most "
                + Limits.VARIABLES
                + " variables; only those that are used count");
      }
    }
    // A group before the last one may have no clauses.
    int last = groups.isEmpty() ? softCount : Collections.max(groups);
    comments.apply(item -> item <= last);
    comments.applyNumbered(() -> formula.build().variables());
    return formula.build();
  }

  private void readHeader(Tokens tokens) throws InputException {
    if (header != null) {
      throw lines.error("a file has at most one p line, before its clauses");
    }
    header = DimacsHeader.read(tokens, lines);
  }

  private void readWords(Tokens tokens) throws InputException {
    do {
      if (tokens.is("c")) {
        return;
      }
      if (role != Role.NONE || !begin(tokens)) {
        readLiteral(tokens);
      }
    } while (tokens.advance());
  }

  /** Starts a clause, and tells whether that used up the word. */
  private boolean begin(Tokens tokens) throws InputException {
    startLine = lines.number();
    if (tokens.is("m") || tokens.is("mc")) {
      if (manifestations == null) {
        throw lines.error("a manifestation belongs in an abduction problem; use abduce");
      }
      sawManifestations = true;
      role = tokens.is("m") ? Role.MANIFESTATIONS : Role.MANIFESTATION_CLAUSE;
      return true;
    }
    if (header == null) {
      header = DimacsHeader.absent(tokens.first() == '{' ? Kind.GCNF : Kind.WCNF);
    }
    clauseCount++;
    switch (header.kind()) {
      case CNF -> role = Role.SOFT;
      case GCNF -> beginGroup(tokens);
      case WCNF -> beginWeighted(tokens, header);
    }
    return header.kind() != Kind.CNF;
  }

  private void beginGroup(Tokens tokens) throws InputException {
    String word = tokens.word();
    while (word.startsWith("{") && !word.endsWith("}") && tokens.advance()) {
      word += " " + tokens.word();
    }
    Tokens inner = new Tokens(word.replace('{', ' ').replace('}', ' '));
    long number = inner.advance() && inner.rest().isEmpty() ? inner.integer() : -1;
    if (!word.startsWith("{") || !word.endsWith("}") || number < 0 || number > Integer.MAX_VALUE) {
      throw lines.error("expected a group such as {1}, found " + Lines.quote(word));
    }
    group = (int) number;
    role = group == 0 ? Role.HARD : Role.GROUP;
  }

  private void beginWeighted(Tokens tokens, DimacsHeader known) throws InputException {
    if (tokens.is("h")) {
      role = Role.HARD;
      return;
    }
    BigDecimal found = tokens.decimal();
    if (found == null) {
      throw lines.error("expected a weight or h, found " + Lines.quote(tokens.word()));
    }
    if (found.signum() < 0) {
      String hint = known.line() == 0 ? " (a plain CNF needs its 'p cnf' line)" : "";
      throw lines.error("a weight cannot be negative, found " + tokens.word() + hint);
    }
    weight = found;
    role = known.top() != null && found.compareTo(known.top()) >= 0 ? Role.HARD : Role.SOFT;
  }

  private void readLiteral(Tokens tokens) throws InputException {
    long literal = tokens.integer();
    if (literal == Tokens.NOT_AN_INTEGER) {
      String hint = startLine < lines.number() ? "; line " + startLine + " lacks its final 0" : "";
      throw lines.error("expected a literal, found " + Lines.quote(tokens.word()) + hint);
    }
    if (Math.abs(literal) >= Integer.MAX_VALUE) {
      throw lines.error("the variable's number is too large: " + literal);
    }
    if (literal == 0) {
      close(literals.toArray());
      literals.clear();
      role = Role.NONE;
    } else {
      highestVariable = Math.max(highestVariable, (int) Math.abs(literal));
      literals.add((int) literal);
    }
  }

  private void close(int[] clause) throws InputException {
    switch (role) {
      case HARD -> formula.hard(clause);
      case SOFT -> {
        try {
          formula.soft(weight, clause);
        } catch (IllegalArgumentException wrong) {
          throw lines.error(startLine, String.valueOf(wrong.getMessage()));
        }
        formula.line(++softCount, startLine);
      }
      case GROUP -> {
        formula.group(group, clause);
        if (groups.add(group)) {
          formula.line(group, startLine);
        }
      }
      case MANIFESTATIONS -> {
        for (int literal : clause) {
          requireNonNull(manifestations).add(new int[] {literal});
        }
      }
      case MANIFESTATION_CLAUSE -> requireNonNull(manifestations).add(clause);
      case NONE -> throw new IllegalStateException("no clause is open");
    }
  }
}
