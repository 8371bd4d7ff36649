package dev.wherefore.internal.read.xcsp;

import dev.wherefore.internal.read.Expansion;
import dev.wherefore.internal.read.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The shape of an array, which spells out compact forms such as {@code x[][2..4]}. */
final class Grid {
  private static final Pattern PLACES =
      Pattern.compile("\\G\\[(?:(\\d{1,9})(?:\\.\\.(\\d{1,9}))?)?]");

  final int[] sizes;
  private final String name;

  private Grid(String name, int[] sizes) {
    this.name = name;
    this.sizes = sizes;
  }

  static Grid of(String name, String size) {
    List<int[]> ranges = ranges(size.replace(" ", ""));
    if (ranges.isEmpty() || ranges.stream().anyMatch(range -> range[0] != range[1])) {
      throw Words.expected("a size such as [3][4]", size);
    }
    return new Grid(name, ranges.stream().mapToInt(range -> range[0]).toArray());
  }

  /** An empty pair of brackets ends at -1. */
  private static List<int[]> ranges(String brackets) {
    List<int[]> ranges = new ArrayList<>();
    int end = 0;
    for (Matcher found = PLACES.matcher(brackets); found.find(); end = found.end()) {
      String from = found.group(1);
      String to = found.group(2) == null ? from : found.group(2);
      ranges.add(
          from == null
              ? new int[] {0, -1}
              : new int[] {Integer.parseInt(from), Integer.parseInt(to)});
    }
    if (end < brackets.length()) {
      throw Words.expected("indices such as [1][2..4][]", brackets);
    }
    return ranges;
  }

  /** Returns the names of the cells, with the last index running fastest. */
  List<String> cells(String brackets, Expansion expansion) {
    List<String> cells = List.of(name);
    for (int[] range : within(brackets)) {
      expansion.add((double) cells.size() * (range[1] - range[0] + 1));
      List<String> longer = new ArrayList<>();
      for (String start : cells) {
        for (int place = range[0]; place <= range[1]; place++) {
          longer.add(start + "[" + place + "]");
        }
      }
      cells = longer;
    }
    return cells;
  }

  /** Returns the length of the rows of a compact form that stands for a matrix. */
  int rowLength(String brackets) {
    List<int[]> ranges = within(brackets);
    // Where a range holds one place, how it is written tells which two dimensions are meant.
    String[] written = brackets.split("]", -1);
    int[] open =
        IntStream.range(0, sizes.length)
            .filter(k -> written[k].equals("[") || written[k].contains("..") || sizes.length == 2)
            .toArray();
    Words.require(open.length == 2, Lines.quote(name + brackets) + " is no matrix");
    int[] last = ranges.get(open[1]);
    return last[1] - last[0] + 1;
  }

  private List<int[]> within(String brackets) {
    List<int[]> ranges = ranges(brackets);
    boolean fits = ranges.size() == sizes.length;
    for (int k = 0; fits && k < sizes.length; k++) {
      int[] range = ranges.get(k);
      if (range[1] < 0) {
        range[1] = sizes[k] - 1;
      } else {
        fits = range[0] <= range[1] && range[1] < sizes[k];
      }
    }
    Words.require(fits, Lines.quote(name + brackets) + " does not fit the size of its array");
    return ranges;
  }
}
