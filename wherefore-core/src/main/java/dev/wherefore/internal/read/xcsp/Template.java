package dev.wherefore.internal.read.xcsp;

import dev.wherefore.internal.read.Expansion;
import dev.wherefore.internal.read.XmlElement;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A constraint in a group or a slide, with {@code %0}, {@code %1} and {@code %...} in its text. */
final class Template {
  private static final Pattern PARAMETER = Pattern.compile("%(\\d{1,9}|\\.\\.\\.)");

  final XmlElement element;

  /** How many arguments have a number. */
  int numbered;

  boolean takesRest;

  /** The members of a group share the table of their template. */
  long @Nullable [][] table;

  Template(XmlElement element) {
    this.element = element;
    count(element.text);
    element.children.forEach(part -> count(part.text));
  }

  private void count(String text) {
    for (Matcher found = PARAMETER.matcher(text); found.find(); ) {
      if (found.group(1).equals("...")) {
        takesRest = true;
      } else {
        numbered = Math.max(numbered, Integer.parseInt(found.group(1)) + 1);
      }
    }
  }

  /** Returns the text of one of its parts with the arguments in their places. */
  String fill(String text, List<String> arguments, Expansion expansion) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    Words.require(
        arguments.size() >= numbered,
        "the template needs " + numbered + " arguments, found " + arguments.size());
    StringBuilder filled = new StringBuilder();
    int end = 0;
    int depth = 0;
    for (Matcher found = PARAMETER.matcher(text); found.find(); end = found.end()) {
      for (int i = end; i < found.start(); i++) {
        depth += "({".indexOf(text.charAt(i)) >= 0 ? 1 : ")}".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
      }
      String argument =
          found.group(1).equals("...")
              ? String.join(depth > 0 ? "," : " ", arguments.subList(numbered, arguments.size()))
              : arguments.get(Integer.parseInt(found.group(1)));
      expansion.add(argument.length() / 100.0);
      filled.append(text, end, found.start()).append(argument);
    }
    return filled.append(text, end, text.length()).toString();
  }
}
