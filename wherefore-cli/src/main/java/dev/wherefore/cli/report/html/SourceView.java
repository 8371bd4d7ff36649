package dev.wherefore.cli.report.html;

import dev.wherefore.format.TextInput;
import dev.wherefore.logic.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The text of the files that a page's members come from, for {@code source.js}. */
final class SourceView {
  /** Past these, a file is cut down to the blamed lines and their neighbours. */
  private static final int LINES_KEPT = 3000;

  private static final int NEIGHBOURS = 3;
  private static final int MAX_LINE = 400;

  private SourceView() {}

  /**
   * Returns the files that can be read again, each with its lines and the members' places.
   *
   * @param sources by the number of the member
   * @param input the input's name, without its folder
   */
  static List<Object> files(Map<Integer, Source> sources, String input) {
    Map<String, Map<Integer, Source>> byFile = new LinkedHashMap<>();
    sources.forEach(
        (member, source) ->
            byFile.computeIfAbsent(source.file(), unused -> new TreeMap<>()).put(member, source));
    List<Object> files = new ArrayList<>();
    byFile.forEach(
        (name, own) -> {
          BitSet wanted = new BitSet();
          List<Object> places = new ArrayList<>();
          own.forEach(
              (member, source) -> {
                int from = Math.max(1, source.line());
                int to = Math.max(from, source.endLine());
                wanted.set(
                    Math.max(1, from - NEIGHBOURS),
                    Math.min(to, from + LINES_KEPT) + NEIGHBOURS + 1);
                String indices = String.join(", ", source.indices());
                places.add(Map.of("member", member, "from", from, "to", to, "indices", indices));
              });
          List<Object> lines = lines(name, input, wanted);
          if (!lines.isEmpty()) {
            String shown = String.valueOf(Path.of(name).getFileName());
            files.add(Map.of("name", shown, "lines", lines, "places", places));
          }
        });
    return files;
  }

  /** Returns pairs of a number and a text, or none if the file is a pipe or is gone. */
  private static List<Object> lines(String name, String input, BitSet wanted) {
    List<Object> lines = new ArrayList<>();
    try {
      Path file = Path.of(name);
      // FlatZinc may cite any file, and a page is passed around: it gets only models.
      boolean isModel = name.endsWith(".mzn") || input.equals(String.valueOf(file.getFileName()));
      if (isModel && Files.isRegularFile(file)) {
        try (InputStream in = TextInput.open(file)) {
          TextInput text = new TextInput(in, name);
          for (String line = text.readLine(); line != null; line = text.readLine()) {
            if (text.lineNumber() <= LINES_KEPT || wanted.get(text.lineNumber())) {
              String cut = line.length() > MAX_LINE ? line.substring(0, MAX_LINE) + " ..." : line;
              lines.add(List.of(text.lineNumber(), cut));
            }
          }
        }
      }
      return lines;
    } catch (IOException | InvalidPathException unreadable) {
      return List.of();
    }
  }
}
