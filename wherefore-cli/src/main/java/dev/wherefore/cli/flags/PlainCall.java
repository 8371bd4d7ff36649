package dev.wherefore.cli.flags;

import dev.wherefore.cli.flags.Flag.Shape;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A short cut past picocli, whose start takes longer than a small search. It reads exact option
 * names with ordinary values. Help, mistakes and every doubtful form are left to picocli, so the
 * two cannot disagree on a message.
 */
final class PlainCall {
  private final Flags flags;
  private final Map<Flag<?>, List<Object>> given = new HashMap<>();

  PlainCall(Flags flags) {
    this.flags = flags;
  }

  boolean read(List<String> arguments) {
    if (!collect(arguments.iterator())) {
      return false;
    }
    for (Map.Entry<Flag<?>, List<Object>> entry : given.entrySet()) {
      Flag<?> flag = entry.getKey();
      List<Object> values = entry.getValue();
      boolean list =
          flag.shape == Shape.REPEATED
              || flag.shape == Shape.COMMA_SEPARATED
              || flag.shape == Shape.FURTHER_PARAMETERS;
      flag.set(list ? values : values.get(values.size() - 1));
    }
    return true;
  }

  private boolean collect(Iterator<String> arguments) {
    List<Flag<?>> parameters = flags.parameters;
    int next = 0;
    while (arguments.hasNext()) {
      String argument = arguments.next();
      if (!isValue(argument)) {
        if (!option(argument, arguments)) {
          return false;
        }
      } else if (next == parameters.size() || !take(parameters.get(next), argument)) {
        return false;
      } else if (parameters.get(next).shape != Shape.FURTHER_PARAMETERS) {
        next++;
      }
    }
    return next == parameters.size() || parameters.get(next).shape != Shape.PARAMETER;
  }

  private static boolean isValue(String argument) {
    return argument.equals("-") || (!argument.isEmpty() && !argument.startsWith("-"));
  }

  private boolean option(String argument, Iterator<String> rest) {
    int equals = argument.indexOf('=');
    String name = equals < 0 ? argument : argument.substring(0, equals);
    for (Flag<?> flag : flags.options) {
      if (flag.names.contains(name)) {
        if (flag.type == Boolean.class) {
          return equals < 0 && (flag.shape == Shape.REPEATED_SWITCH || valuesOf(flag).add(true));
        }
        String value =
            equals >= 0 ? argument.substring(equals + 1) : rest.hasNext() ? rest.next() : "";
        return isValue(value) && take(flag, value);
      }
    }
    return false;
  }

  private boolean take(Flag<?> flag, String text) {
    if (flag.shape == Shape.COMMA_SEPARATED) {
      List<String> pieces = List.of(text.split(",", -1));
      // picocli has its own rules for quotes and empty pieces.
      return !text.contains("\"") && !pieces.contains("") && valuesOf(flag).addAll(pieces);
    }
    try {
      Object value = convert(text, flag.type);
      return value != null && valuesOf(flag).add(value);
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  private List<Object> valuesOf(Flag<?> flag) {
    return given.computeIfAbsent(flag, unused -> new ArrayList<>());
  }

  /** Returns null for a type that only picocli knows. */
  private static @Nullable Object convert(String text, Class<?> type) {
    if (type == String.class) {
      return text;
    } else if (type == Path.class) {
      return Path.of(text);
    } else if (type == Integer.class) {
      return Integer.valueOf(text);
    } else if (type == Long.class) {
      return Long.valueOf(text);
    } else if (type == Double.class) {
      return Double.valueOf(text);
    }
    return type == BigDecimal.class ? new BigDecimal(text) : null;
  }
}
