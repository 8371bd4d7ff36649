package dev.wherefore.internal.read.xcsp;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.Ranges;
import dev.wherefore.model.Globals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The text inside elements. What is wrong in it is an {@link IllegalArgumentException}. */
final class Words {
  private Words() {}

  static void require(boolean valid, String cause) {
    if (!valid) {
      throw new IllegalArgumentException(cause);
    }
  }

  static IllegalArgumentException expected(String what, String found) {
    return new IllegalArgumentException(
        "expected " + what + ", found " + (found.isEmpty() ? "nothing" : Lines.quote(found)));
  }

  /** Splits at the blanks outside brackets. */
  static List<String> of(String text) {
    List<String> words = split(text, false);
    words.removeIf(String::isEmpty);
    return words;
  }

  private static List<String> split(String text, boolean atCommas) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int end = 0; end < text.length(); end++) {
      char next = text.charAt(end);
      depth += next == '(' || next == '{' ? 1 : next == ')' || next == '}' ? -1 : 0;
      if (depth == 0 && (atCommas ? next == ',' : next <= ' ')) {
        parts.add(text.substring(start, end).strip());
        start = end + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }

  /** Returns the members of a tuple or a set, which must have its brackets. */
  static List<String> members(String bracketed) {
    String inner = bracketed.substring(1, bracketed.length() - 1);
    return inner.isBlank() ? List.of() : split(inner, true);
  }

  /** Reads {@code (a,b)(c,d)}. */
  static <T> List<T> tuples(String text, Function<List<String>, T> meaning) {
    List<T> tuples = new ArrayList<>();
    for (int start = 0; start < text.length(); start++) {
      if (text.charAt(start) > ' ') {
        int end = start;
        int depth = text.charAt(start) == '(' ? 1 : 0;
        while (depth > 0 && ++end < text.length()) {
          depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
        }
        if (end == start || depth > 0) {
          throw expected("a tuple", text.substring(start));
        }
        tuples.add(meaning.apply(members(text.substring(start, end + 1))));
        start = end;
      }
    }
    return tuples;
  }

  static boolean isNumeric(String word) {
    return !word.isEmpty() && "+-0123456789".indexOf(word.charAt(0)) >= 0;
  }

  static long integer(String word) {
    try {
      long value = Long.parseLong(word);
      if (value != Globals.ANY) {
        return value;
      }
    } catch (NumberFormatException wrong) {
      // The message below says as much.
    }
    throw expected("an integer", word);
  }

  /** Reads integers and ranges such as {@code 1..5}. */
  static Ranges ranges(List<String> words) {
    List<long[]> parts = new ArrayList<>();
    for (String word : words) {
      int dots = word.indexOf("..");
      long from = bound(dots < 0 ? word : word.substring(0, dots));
      long to = dots < 0 ? from : bound(word.substring(dots + 2));
      if (from <= to) {
        parts.add(new long[] {from, to});
      }
    }
    return new Ranges(parts);
  }

  private static long bound(String word) {
    return switch (word) {
      case "-infinity" -> -Long.MAX_VALUE;
      case "+infinity" -> Long.MAX_VALUE;
      default -> integer(word);
    };
  }
}
