package dev.wherefore.cli.report.text;

import dev.wherefore.cli.report.ItemWords;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Variable;
import dev.wherefore.model.VariableArray;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The values of a model's variables: the single ones in a line, and each array as a table. */
final class ModelValues {
  /** A wider table goes on below. */
  private static final int MAX_COLUMNS = 31;

  private ModelValues() {}

  static List<String> lines(ConstraintModel model, Assignment assignment) {
    Set<Variable> cells = new HashSet<>();
    model.arrays().forEach(array -> cells.addAll(array.cells()));
    List<String> singles =
        ItemWords.trueFacts(
            assignment, model.variables().stream().filter(one -> !cells.contains(one)).toList());
    List<String> lines = new ArrayList<>();
    if (cells.isEmpty() || !singles.isEmpty()) {
      lines.add("True: " + (singles.isEmpty() ? "no variable" : String.join(", ", singles)));
    }
    for (VariableArray array : model.arrays()) {
      int width =
          array.cells().isEmpty() ? 0 : array.indices().get(array.indices().size() - 1).size();
      for (int from = 0; from < width; from += MAX_COLUMNS) {
        lines.add("");
        lines.addAll(aligned(rows(array, from, Math.min(width, from + MAX_COLUMNS), assignment)));
      }
    }
    return lines;
  }

  /** The last index names the columns, and the others together name the rows. */
  private static List<List<String>> rows(
      VariableArray array, int from, int to, Assignment assignment) {
    int last = array.indices().size() - 1;
    List<String> columns = array.indices().get(last);
    List<String> header = new ArrayList<>(List.of(array.name()));
    header.addAll(columns.subList(from, to));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (int start = 0; start < array.cells().size(); start += columns.size()) {
      Deque<String> places = new ArrayDeque<>();
      for (int k = last - 1, rest = start / columns.size(); k >= 0; k--) {
        List<String> index = array.indices().get(k);
        places.push(index.get(rest % index.size()));
        rest /= index.size();
      }
      List<String> row = new ArrayList<>(List.of(String.join(", ", places)));
      for (Variable cell : array.cells().subList(start + from, start + to)) {
        long value = assignment.value(cell);
        row.add(!cell.isCondition() ? cell.describe(value) : value == 0 ? "." : "x");
      }
      rows.add(row);
    }
    return rows;
  }

  private static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append(row.get(column))
            .append(" ".repeat(widths[column] - row.get(column).length() + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
