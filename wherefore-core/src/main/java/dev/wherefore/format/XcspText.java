package dev.wherefore.format;

import dev.wherefore.internal.input.Lines;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/** Finds the text inside XCSP3 elements that xcsp3-tools would pass over. */
final class XcspText {
  private static final Pattern AFTER_BRACKET = Pattern.compile("\\)\\s*+([^,)].*)", Pattern.DOTALL);
  private static final Pattern NO_OPERAND = Pattern.compile(",\\s*+[,)]|\\(\\s*+,");
  private static final Pattern PARAMETER = Pattern.compile("%(\\d{1,9}|\\.\\.\\.)");

  private XcspText() {}

  static void checkExpression(String text) {
    Matcher stray = AFTER_BRACKET.matcher(text);
    if (stray.find()) {
      throw new IllegalArgumentException(
          "expected ',' or ')', found " + Lines.quote(stray.group(1).strip()));
    }
    if (NO_OPERAND.matcher(text).find()) {
      throw new IllegalArgumentException("an operand is missing beside a comma");
    }
    if (text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() != 0) {
      throw new IllegalArgumentException("the brackets do not match");
    }
  }

  /** Returns how many arguments a group's template reaches, which with {@code %...} is all. */
  static int parameters(Element template) {
    int count = 0;
    for (Matcher found = PARAMETER.matcher(template.getTextContent()); found.find(); ) {
      String number = found.group(1);
      count =
          Math.max(count, number.equals("...") ? Integer.MAX_VALUE : Integer.parseInt(number) + 1);
    }
    return count;
  }
}
