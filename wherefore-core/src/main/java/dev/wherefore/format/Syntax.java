package dev.wherefore.format;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.opb.OpbParser;
import dev.wherefore.internal.read.sudoku.SudokuParser;
import dev.wherefore.logic.InputException;
import java.util.regex.Pattern;

/** The languages of logic problems, told apart by how a file starts. */
enum Syntax {
  DIMACS,
  WHY,
  XCSP,
  OPB,
  SUDOKU;

  private static final int LINES_TO_SEE = 30;
  private static final Pattern DECLARATION = Pattern.compile("(bool|var|param)\\s+[^-,.%\\s].*");
  private static final Pattern STATEMENT =
      Pattern.compile("(rule|given|observe|define|hypothesis|constraint)(\\s+[^-,.%\\s]|\\s*:).*");
  private static final Pattern CLAUSE =
      Pattern.compile("(?i)(p\\s+(\\w*cnf|qall)|(h|m|mc)\\s+[-+\\d]|[-+.]?\\d|\\{).*");

  /** Tells whether the first line that is no comment rules out the formats of other modules. */
  static boolean isCertain(Lines lines) throws InputException {
    int ahead = 0;
    for (String line = lines.peek(0); line != null; line = lines.peek(++ahead)) {
      String text = line.strip();
      boolean comment =
          text.startsWith("#")
              || (text.startsWith("<?xml") && text.indexOf('>') == text.length() - 1)
              || text.startsWith("//")
              || text.equals("c")
              || text.startsWith("c ");
      if (!text.isEmpty() && !comment) {
        return text.startsWith("<instance")
            || text.startsWith("*")
            || isDeclaration(text)
            || isNumbers(text);
      }
    }
    return true;
  }

  /** MiniZinc's have a colon. */
  private static boolean isDeclaration(String line) {
    int comment = line.indexOf('#');
    String text = comment < 0 ? line : line.substring(0, comment);
    return DECLARATION.matcher(text).matches() && text.indexOf(':') < 0 && text.indexOf(';') < 0;
  }

  /** Tells whether a line is a header, a clause or a row of a Sudoku. */
  private static boolean isNumbers(String line) {
    for (int i =
            line.startsWith("mc ") ? 2 : line.startsWith("h ") || line.startsWith("m ") ? 1 : 0;
        i < line.length();
        i++) {
      if ("0123456789-+|,.{} \t".indexOf(line.charAt(i)) < 0) {
        return line.startsWith("p ") && CLAUSE.matcher(line).matches();
      }
    }
    return true;
  }

  static Syntax of(Lines lines) throws InputException {
    if (isOpb(lines)) {
      return OPB;
    }
    if (SudokuParser.recognises(lines)) {
      return SUDOKU;
    }
    int seen = 0;
    boolean statements = false;
    for (int ahead = 0; seen < LINES_TO_SEE; ahead++) {
      String line = lines.peek(ahead);
      if (line == null) {
        break;
      }
      String text = line.strip();
      if (!text.isEmpty() && !text.startsWith("#") && !text.startsWith("//")) {
        if (seen++ == 0 && text.startsWith("<")) {
          return XCSP;
        }
        if (DECLARATION.matcher(text).matches()) {
          return WHY;
        }
        if (CLAUSE.matcher(text).matches()) {
          return DIMACS;
        }
        statements |= STATEMENT.matcher(text).matches();
      }
    }
    return statements ? WHY : DIMACS;
  }

  /** Other formats fail the first tests, and so do not wait for a pattern to be compiled. */
  private static boolean isOpb(Lines lines) throws InputException {
    int ahead = 0;
    for (String line = lines.peek(0); line != null; line = lines.peek(++ahead)) {
      String text = line.strip();
      if (text.startsWith("*") ? text.contains("#variable=") : !text.isEmpty()) {
        return "*[+-0123456789ms".indexOf(text.charAt(0)) >= 0
            && !isNumbers(text)
            && OpbParser.starts(text);
      }
    }
    return false;
  }
}
