package dev.wherefore.bench;

import java.util.Locale;
import java.util.StringJoiner;

/** Prints a Markdown table. */
final class Table {
  private Table() {}

  static void header(String... titles) {
    row((Object[]) titles);
    System.out.println("|" + "---|".repeat(titles.length));
  }

  static void row(Object... cells) {
    StringJoiner line = new StringJoiner(" | ", "| ", " |");
    for (Object cell : cells) {
      line.add(cell instanceof Double number ? rounded(number) : cell.toString());
    }
    System.out.println(line);
  }

  private static String rounded(double number) {
    int decimals = number >= 100 ? 0 : number >= 10 ? 1 : number >= 0.1 ? 2 : 3;
    return String.format(Locale.ROOT, "%." + decimals + "f", number);
  }
}
