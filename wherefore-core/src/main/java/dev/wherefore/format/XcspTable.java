package dev.wherefore.format;

import dev.wherefore.internal.input.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tuples of an extension constraint, or for one variable its ranges of values. xcsp3-tools
 * would drop tuples by the domains of a group's arguments, whatever their order in the template.
 */
record XcspTable(List<long[]> tuples, List<long[]> ranges) {
  static final long ANY = Long.MIN_VALUE;
  private static final Pattern TUPLE = Pattern.compile("\\G\\s*\\(([^()]*)\\)");

  static XcspTable parse(String content) {
    String text = content.strip();
    XcspTable table = new XcspTable(new ArrayList<>(), new ArrayList<>());
    if (text.startsWith("(")) {
      int end = 0;
      for (Matcher tuple = TUPLE.matcher(text); tuple.find(); end = tuple.end()) {
        table.tuples.add(
            Arrays.stream(tuple.group(1).split(",", -1))
                .map(String::strip)
                .mapToLong(value -> value.equals("*") ? ANY : number(value))
                .toArray());
      }
      if (end < text.length()) {
        throw new IllegalArgumentException(
            "expected a tuple, found " + Lines.quote(text.substring(end).strip()));
      }
    } else if (!text.isEmpty()) {
      for (String range : text.split("\\s+", -1)) {
        String[] ends = range.split("\\.\\.", 2);
        table.ranges.add(new long[] {number(ends[0]), number(ends[ends.length - 1])});
      }
    }
    return table;
  }

  private static long number(String word) {
    if (word.equals("-infinity") || word.equals("+infinity")) {
      return word.startsWith("-") ? -Long.MAX_VALUE : Long.MAX_VALUE;
    }
    try {
      return Math.max(-Long.MAX_VALUE, Long.parseLong(word));
    } catch (NumberFormatException wrong) {
      throw new IllegalArgumentException(
          "expected an integer in the table, found " + Lines.quote(word), wrong);
    }
  }

  boolean inRanges(long value) {
    return ranges.stream().anyMatch(range -> range[0] <= value && value <= range[1]);
  }
}
