package dev.wherefore.owl.internal.read;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.io.OWLParserException;

/** Turns the failures of OWL API's parsers into errors with a file and a line. */
public final class OwlApiFaults {
  private static final Pattern LINE = Pattern.compile("(?i)line(?:no|number)?[:= ]+(\\d{1,9})");

  private OwlApiFaults() {}

  public static <T> T attempt(Document document, Supplier<T> parsing) throws InputException {
    try {
      return parsing.get();
    } catch (StackOverflowError | OwlApiConverter.TooDeep deep) {
      // OWL API's parsers recurse, and have no limit of their own.
      throw new InputException(document.name(), 0, Limits.tooDeep("an expression"));
    } catch (RuntimeException failure) {
      throw describe(document, failure);
    }
  }

  private static InputException describe(Document document, RuntimeException failure) {
    int line = 0;
    String cause = failure.toString();
    for (Throwable link = failure; link != null; link = link.getCause()) {
      cause = link.getMessage() == null ? cause : link.getMessage();
      Matcher mentioned = LINE.matcher(cause);
      if (mentioned.find()) {
        line = Integer.parseInt(mentioned.group(1));
      } else if (link instanceof OWLParserException parser && parser.getLineNumber() > 0) {
        line = parser.getLineNumber();
      }
    }
    cause = cause.replaceAll("\\s+", " ").replaceFirst(" \\(Line \\d+\\)$", "").strip();
    return new InputException(
        document.name(), Math.max(0, line), cause.substring(0, Math.min(300, cause.length())));
  }
}
