package dev.wherefore.cli.flags;

import dev.wherefore.cli.flags.Flag.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The flags of one command. The command and its mixins declare them in their field initialisers.
 * They are plain data, as reading annotations would take longer than a small search.
 */
public final class Flags {
  final String description;
  final List<Flag<?>> options = new ArrayList<>();
  final List<Flag<?>> parameters = new ArrayList<>();

  /** Takes the command's description. */
  public Flags(String description) {
    this.description = description;
  }

  /**
   * An option as another program's help shows it.
   *
   * @param label empty for a switch
   */
  public record Option(List<String> names, String label, String description) {}

  public String description() {
    return description;
  }

  public List<Option> options() {
    return options.stream()
        .map(flag -> new Option(flag.names, flag.label, flag.description))
        .toList();
  }

  public Flag<Boolean> toggle(String name, String help) {
    return this.<Boolean>add(name, "", help, Boolean.class, Shape.SWITCH).byDefault(false);
  }

  /** Declares switches that are accepted and not read. */
  void ignored(String names, String help) {
    add(names, "", help, Boolean.class, Shape.REPEATED_SWITCH);
  }

  /** Declares an option with a value. Blanks separate its names, here and below. */
  public <T> Flag<T> option(String names, String label, Class<T> type, String help) {
    return add(names, label, help, type, Shape.SINGLE);
  }

  public <T> Flag<List<T>> repeated(String names, String label, Class<T> type, String help) {
    return this.<List<T>>add(names, label, help, type, Shape.REPEATED).byDefault(List.of());
  }

  public Flag<List<String>> commaSeparated(String names, String label, String help) {
    return this.<List<String>>add(names, label, help, String.class, Shape.COMMA_SEPARATED)
        .byDefault(List.of());
  }

  /** Declares the next positional parameter. */
  public <T> Flag<T> parameter(String label, Class<T> type, String help) {
    return add("", label, help, type, Shape.PARAMETER);
  }

  public <T> Flag<T> optionalParameter(String label, Class<T> type, String help) {
    return add("", label, help, type, Shape.OPTIONAL_PARAMETER);
  }

  /** Declares the last positional parameter, which takes whatever values remain. */
  public <T> Flag<List<T>> furtherParameters(String label, Class<T> type, String help) {
    return this.<List<T>>add("", label, help, type, Shape.FURTHER_PARAMETERS).byDefault(List.of());
  }

  /** Declares the usual FILE. */
  public Flag<Path> problemFile() {
    return parameter("FILE", Path.class, "The problem, or - for standard input.");
  }

  private <T> Flag<T> add(String names, String label, String help, Class<?> type, Shape shape) {
    Flag<T> flag =
        new Flag<>(
            names.isEmpty() ? List.of() : List.of(names.split(" ")), label, help, type, shape);
    (names.isEmpty() ? parameters : options).add(flag);
    return flag;
  }

  /**
   * Sets the flags if the arguments are right and can mean only one thing. Otherwise it changes
   * nothing and returns false, and {@link Usage} must parse them.
   */
  public boolean readPlainCall(List<String> arguments) {
    return new PlainCall(this).read(arguments);
  }
}
