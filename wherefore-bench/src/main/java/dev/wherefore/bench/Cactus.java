package dev.wherefore.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws how many files each solver finishes within a time, as target/benchmark/SUITE.svg. */
final class Cactus {
  private static final List<String> COLOURS = List.of("#1660bd", "#c2410c", "#15803d", "#7e22ce");
  private static final int LEFT = 50;
  private static final int BOTTOM = 260;
  private static final int WIDTH = 400;
  private static final int HEIGHT = 240;

  private Cactus() {}

  static void write(String suite, List<Known> files, Map<String, Scores> solvers, double limit)
      throws IOException {
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' width='600' height='305' font-family='sans-serif' font-size='13'>\n");
    svg.append("<rect width='600' height='305' fill='white'/>\n");
    svg.append(
        String.format(
            Locale.ROOT,
            "<path d='M%d %dv%dh%d' fill='none' stroke='black'/>%n",
            LEFT,
            BOTTOM - HEIGHT,
            HEIGHT,
            WIDTH));
    for (int tick = 0; tick <= 2; tick++) {
      int count = files.size() * tick / 2;
      svg.append(
          text(
              LEFT - 6 + WIDTH * count / Math.max(1, files.size()),
              BOTTOM + 18,
              "black",
              Integer.toString(count)));
      svg.append(
          text(
              6,
              BOTTOM + 4 - HEIGHT * tick / 2,
              "black",
              String.format(Locale.ROOT, "%.1f s", limit * tick / 2)));
    }
    svg.append(text(LEFT + WIDTH / 3, BOTTOM + 38, "black", "files solved, quickest first"));
    int line = 0;
    for (Map.Entry<String, Scores> solver : solvers.entrySet()) {
      Scores scores = solver.getValue();
      double[] seconds =
          files.stream()
              .filter(scores::solved)
              .mapToDouble(file -> scores.on(file).seconds())
              .sorted()
              .toArray();
      String colour = COLOURS.get(line++ % COLOURS.size());
      svg.append("<polyline fill='none' stroke-width='2' stroke='")
          .append(colour)
          .append("' points='");
      for (int i = 0; i < seconds.length; i++) {
        svg.append(
            String.format(
                Locale.ROOT,
                "%.1f,%.1f ",
                LEFT + WIDTH * (i + 1.0) / files.size(),
                BOTTOM - HEIGHT * Math.min(1, seconds[i] / limit)));
      }
      svg.append("'/>\n").append(text(LEFT + WIDTH + 20, 20 + 20 * line, colour, solver.getKey()));
    }
    Files.writeString(
        Bench.root().resolve("target/benchmark/" + suite + ".svg"), svg.append("</svg>\n"));
  }

  private static String text(int x, int y, String colour, String words) {
    return String.format(
        Locale.ROOT, "<text x='%d' y='%d' fill='%s'>%s</text>%n", x, y, colour, words);
  }
}
