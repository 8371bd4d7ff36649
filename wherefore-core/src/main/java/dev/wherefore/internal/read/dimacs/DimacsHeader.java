package dev.wherefore.internal.read.dimacs;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.Tokens;
import dev.wherefore.logic.InputException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The {@code p} line of a CNF, WCNF or group CNF file.
 *
 * @param line 0 if the file has no such line
 * @param top in a WCNF, the least weight of a hard clause
 */
record DimacsHeader(int line, Kind kind, int variables, long clauses, @Nullable BigDecimal top) {
  enum Kind {
    CNF,
    WCNF,
    GCNF
  }

  static DimacsHeader absent(Kind kind) {
    return new DimacsHeader(0, kind, 0, 0, null);
  }

  /** Reads the words after the {@code p}. */
  static DimacsHeader read(Tokens tokens, Lines lines) throws InputException {
    tokens.advance();
    Kind kind = null;
    for (Kind candidate : Kind.values()) {
      kind = tokens.is(candidate.name()) ? candidate : kind;
    }
    if (kind == null) {
      throw lines.error("expected cnf, wcnf or gcnf after p, found " + Lines.quote(tokens.word()));
    }
    long variables = count(tokens, lines, "variables");
    if (variables >= Integer.MAX_VALUE) {
      throw lines.error("too many variables: " + variables);
    }
    long clauses = count(tokens, lines, "clauses");
    BigDecimal third = null;
    if (kind != Kind.CNF && tokens.advance()) {
      third = tokens.decimal();
      if (third == null || third.signum() < 0) {
        String expected = kind == Kind.WCNF ? "the top weight" : "the number of the last group";
        throw lines.error("expected " + expected + ", found " + Lines.quote(tokens.word()));
      }
    }
    if (tokens.advance() && !tokens.is("c")) {
      throw lines.error("the p line should end before " + Lines.quote(tokens.word()));
    }
    return new DimacsHeader(
        lines.number(), kind, (int) variables, clauses, kind == Kind.WCNF ? third : null);
  }

  private static long count(Tokens tokens, Lines lines, String what) throws InputException {
    if (!tokens.advance() || tokens.integer() < 0) {
      String found = tokens.word().isEmpty() ? "nothing" : Lines.quote(tokens.word());
      throw lines.error("the p line needs the number of " + what + ", found " + found);
    }
    return tokens.integer();
  }

  /** Warns if the file holds something else than the header says. */
  void compare(int variablesFound, long clausesFound, Lines lines) {
    if (line > 0 && clausesFound != clauses) {
      lines.warn(line, "the header says " + clauses + " clauses, but there are " + clausesFound);
    }
    if (line > 0 && variablesFound > variables) {
      lines.warn(
          line, "the header says " + variables + " variables, but " + variablesFound + " is used");
    }
  }
}
