package dev.wherefore.cli.flags;

import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.run.UsageException;
import java.util.Locale;
import java.util.StringJoiner;

/** Checks a value that must be one of a few names. */
public final class Choices {
  private Choices() {}

  public static void requireAuto(String algorithm) {
    require(
        algorithm.equalsIgnoreCase("auto"), "--algorithm must be auto, not '" + algorithm + "'");
  }

  /** Returns the constant that the user named, as in {@code hyper-star} for HYPER_STAR. */
  public static <E extends Enum<E>> E choice(String flag, String given, E[] constants) {
    StringJoiner names = new StringJoiner(", ");
    for (E constant : constants) {
      String name = constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (name.equalsIgnoreCase(given)) {
        return constant;
      }
      names.add(name);
    }
    throw new UsageException(flag + " must be one of " + names + ", not '" + given + "'");
  }
}
