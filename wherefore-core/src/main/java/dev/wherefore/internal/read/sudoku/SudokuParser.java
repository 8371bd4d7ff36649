package dev.wherefore.internal.read.sudoku;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.cardinality.Circuit;
import dev.wherefore.internal.cardinality.Expression;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.steps.StepProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a Sudoku as nine lines, or one of a list with 81 characters to a line. */
final class SudokuParser {
  private static final BigDecimal UNIT_WEIGHT = BigDecimal.valueOf(20);
  private static final int LINES_TO_SEE = 40;
  private static final Pattern ONE_LINE = Pattern.compile("\"?([0-9._*]{60,100})\"?([,;\t].*)?");
  private static final Pattern ROW =
      Pattern.compile(
          "[0-9._*]{9}|[0-9._*]{3}([ |]+[0-9._*]{3}){2}|[0-9._*]([ |,;\t]+[0-9._*]){8}");
  private static final Pattern CLAUSE = Pattern.compile("\\d(\\s+[1-9]){7}\\s+0");
  private static final Pattern FRAME = Pattern.compile("[-+=|,; \t]*|#.*|(?i:\"?sep=.?\"?[,;]*)");

  /** Nine cells as a spreadsheet saves them, perhaps empty or in quotes. */
  private static final Pattern SHEET_ROW =
      Pattern.compile(
          "CELL([,;\t])CELL(\\1CELL){7}".replace("CELL", " *+(?:\"[0-9._*]?\"|[0-9._*]?) *+"));

  private static final String EMPTY_ROW = ". . . . . . . . .";

  private final StringBuilder cells = new StringBuilder();
  private final int[] lineOfRow = new int[9];

  /** Reads the puzzle with this number, from 1. With 0 it warns if there are several. */
  SudokuParser(Lines lines, int puzzle) throws InputException {

    int count = 0;
    boolean first = true;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = unframed(line);
      if (text.equals(EMPTY_ROW) && !line.contains(".") && (count > 0 || cells.length() == 81)) {
        continue;
      }
      Matcher whole = ONE_LINE.matcher(text);
      if (whole.matches() && (count > 0 || cells.isEmpty())) {
        if (whole.group(1).length() != 81) {
          throw lines.error("a Sudoku has 81 cells, but this line has " + whole.group(1).length());
        }
        if (++count == Math.max(puzzle, 1)) {
          cells.append(whole.group(1));
          Arrays.fill(lineOfRow, lines.number());
        }
      } else if (count == 0 && ROW.matcher(text).matches()) {
        if (cells.length() == 81) {
          throw lines.error("a Sudoku has nine rows, and this is a tenth");
        }
        lineOfRow[cells.length() / 9] = lines.number();
        cells.append(text.replaceAll("[ |,;\t]", ""));
      } else if (!text.isEmpty() && !(first && isTitle(text))) {
        throw lines.error(
            "expected "
                + (count > 0 ? 81 : 9)
                + " cells, each a digit or a dot, found "
                + Lines.quote(text));
      }
      first &= text.isEmpty();
    }
    if (puzzle > Math.max(count, 1)) {
      throw lines.error(0, "there is no puzzle " + puzzle + ": the file has " + Math.max(count, 1));
    }
    if (cells.length() < 81) {
      throw lines.error("a Sudoku has nine rows, but the file ends after " + cells.length() / 9);
    }
    if (puzzle == 0 && count > 1) {
      lines.warn(0, "taking the first of " + count + " puzzles");
    }
  }

  static boolean recognises(Lines lines) throws InputException {
    int seen = 0;
    int rows = 0;
    for (int ahead = 0; ahead < LINES_TO_SEE; ahead++) {
      String line = lines.peek(ahead);
      String text = line == null ? "" : unframed(line);
      if (text.isEmpty() || (seen++ == 0 && isTitle(text) && !text.matches("(?i)[pc]\\s.*"))) {
        continue;
      }
      if (rows == 0 && ONE_LINE.matcher(text).matches()) {
        return true;
      }
      if (!ROW.matcher(text).matches()) {
        break;
      }
      // Nine digits with blanks between them can also be a weight, seven literals and a 0.
      if (text.length() == 9 || (!CLAUSE.matcher(text).matches() && ++rows > 2)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTitle(String text) {
    return text.length() > 1 && text.chars().limit(2).anyMatch(Character::isLetter);
  }

  private static String unframed(String line) {
    if (SHEET_ROW.matcher(line).matches()) {
      return Arrays.stream(line.replaceAll("[\" ]", "").split("[,;\t]", -1))
          .map(cell -> cell.isEmpty() ? "." : cell)
          .collect(Collectors.joining(" "));
    }
    String text = line.strip();
    if (FRAME.matcher(text).matches()) {
      return "";
    }
    return text.startsWith("|") && text.endsWith("|")
        ? text.substring(1, text.length() - 1).strip()
        : text;
  }

  StepProblem steps() {
    return StepProblem.of(rules().build(), clues());
  }

  /** The clues are items too, so that a conflict names the ones at fault. */
  Formula formula() {
    Formula.Builder formula = rules();
    int number = 27;
    for (int clue : clues()) {
      formula.group(++number, clue).line(number, lineOfRow[(clue - 1) / 81]);
    }
    return formula.build();
  }

  private int[] clues() {
    int[] filled =
        IntArrays.filter(
            IntArrays.range(81), cell -> cells.charAt(cell) >= '1' && cells.charAt(cell) <= '9');
    return IntArrays.map(filled, cell -> 9 * cell + cells.charAt(cell) - '0');
  }

  private static Formula.Builder rules() {
    Formula.Builder formula = Formula.builder();
    Circuit circuit = new Circuit();
    List<int[]> grid = new ArrayList<>();
    for (int cell = 0; cell < 81; cell++) {
      int[] choice = circuit.newChoice(9);
      grid.add(choice);
      for (int digit = 1; digit <= 9; digit++) {
        formula.name(
            choice[digit - 1], "r" + (cell / 9 + 1) + "c" + (cell % 9 + 1) + " = " + digit);
      }
    }
    for (int unit = 0; unit < 27; unit++) {
      int n = unit % 9;
      List<int[]> members = new ArrayList<>();
      for (int i = 0; i < 9; i++) {
        members.add(
            grid.get(
                unit < 9
                    ? 9 * n + i
                    : unit < 18 ? 9 * i + n : n / 3 * 27 + n % 3 * 3 + i / 3 * 9 + i % 3));
      }
      formula
          .label(unit + 1, List.of("row ", "column ", "box ").get(unit / 9) + (n + 1))
          .weight(unit + 1, UNIT_WEIGHT);
      for (int digit = 0; digit < 9; digit++) {
        List<Expression> takers = new ArrayList<>();
        for (int[] choice : members) {
          takers.add(Expression.of(choice[digit]));
        }
        // Saying that each digit is taken spares the solver pigeonhole proofs.
        for (int[] clause :
            circuit.clauses(Expression.atMost(1, takers).and(Expression.or(takers)))) {
          formula.group(unit + 1, clause);
        }
      }
    }
    circuit.definitions().forEach(formula::hard);
    return formula;
  }
}
