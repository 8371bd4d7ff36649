package dev.wherefore.models.internal.minizinc;

import dev.wherefore.logic.InputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the compiler printed, told in the names of the user's files. */
final class Messages {
  private static final Pattern COPY =
      Pattern.compile("user(\\d+)-(?:model|data)\\.(?:mzn|dzn|json)");
  private static final Pattern PLACE = Pattern.compile(COPY.pattern() + ":(\\d+)");
  private static final Pattern UNDEFINED =
      Pattern.compile("(?i)undefined result becomes false in Boolean context\\s+\\((.*)\\)");
  private static final int MAX_WARNINGS = 5;

  private final String log;
  private final int exit;
  private final ModelFiles files;

  Messages(String log, int exit, ModelFiles files) {
    this.log = log;
    this.exit = exit;
    this.files = files;
  }

  /** Returns the warnings that an expression is undefined, which is a common cause of conflicts. */
  List<String> warnings() {
    return UNDEFINED
        .matcher(log)
        .results()
        .map(found -> at(found.end(), "an undefined result counts as false: " + found.group(1)))
        .map(Throwable::getMessage)
        .distinct()
        .limit(MAX_WARNINGS)
        .toList();
  }

  InputException error(String preamble) {
    int start = Math.max(log.indexOf("\nError: ") + 1, 0);
    List<String> lines = log.substring(start).strip().lines().toList();
    if (lines.isEmpty()) {
      return new InputException(files.name, 0, preamble + "minizinc ended with code " + exit);
    }
    boolean goesOn = lines.get(0).strip().endsWith(":");
    String cause = String.join(" ", lines.subList(0, goesOn ? Math.min(4, lines.size()) : 1));
    cause = cause.replaceFirst("^Error: ", "").replaceAll("\\s+", " ");
    // A syntax error has its place three lines before the cause, and any other has it after.
    int from = PLACE.matcher(log).find(start) ? start : Math.max(0, log.lastIndexOf("\n\n", start));
    return at(from, preamble + "minizinc: " + cause);
  }

  private InputException at(int from, String cause) {
    String told =
        Pattern.compile("[^\\s'`\"]*" + COPY.pattern())
            .matcher(cause)
            .replaceAll(copy -> Matcher.quoteReplacement(name(copy.group(1))));
    Matcher place = PLACE.matcher(log);
    return place.find(from)
        ? new InputException(name(place.group(1)), Integer.parseInt(place.group(2)), told)
        : new InputException(files.name, 0, told);
  }

  private String name(String number) {
    int place = Integer.parseInt(number);
    return place < files.all.size() ? files.all.get(place).name : files.name;
  }
}
