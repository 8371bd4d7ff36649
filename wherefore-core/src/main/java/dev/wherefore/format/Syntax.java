package dev.wherefore.format;

import dev.wherefore.internal.input.Lines;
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
  private static final Pattern SURE_CLAUSE =
      Pattern.compile("(?i)p\\s+\\w*cnf\\s.*|(h|m|mc|\\{\\d+})?[-\\d.\\s]*\\s0");
  private static final Pattern SURE_DECLARATION =
      Pattern.compile("(?:bool|var|param)\\s+[\\p{L}'][^:;%]*");
  private static final Pattern SUDOKU_LINE = Pattern.compile("[-+|,.\\d ]+");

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
        return SURE_CLAUSE.matcher(text).matches()
            || SURE_DECLARATION.matcher(text).matches()
            || text.startsWith("<instance")
            || text.startsWith("*")
            || SUDOKU_LINE.matcher(text).matches();
      }
    }
    return true;
  }

  static Syntax of(Lines lines) throws InputException {
    if (OpbParser.recognises(lines)) {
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
}
