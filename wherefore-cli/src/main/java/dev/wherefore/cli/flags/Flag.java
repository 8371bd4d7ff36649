package dev.wherefore.cli.flags;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An option or a positional parameter, and its value in this call.
 *
 * @param <T> the type of the value
 */
public final class Flag<T> {
  /** Empty for a positional parameter. */
  final List<String> names;

  /** What the help calls the value. */
  final String label;

  final String description;

  /** The type of the value, or of each element if the option repeats. */
  final Class<?> type;

  final Shape shape;
  private @Nullable T value;

  /** How a flag is given. */
  enum Shape {
    /** Without a value. */
    SWITCH,
    /** Without a value, any number of times. */
    REPEATED_SWITCH,
    /** With a value, of which the last counts. */
    SINGLE,
    /** With a value, any number of times. */
    REPEATED,
    /** The same, and commas separate values too. */
    COMMA_SEPARATED,
    PARAMETER,
    OPTIONAL_PARAMETER,
    /** Any number of values, after the other parameters. */
    FURTHER_PARAMETERS
  }

  Flag(List<String> names, String label, String description, Class<?> type, Shape shape) {
    this.names = names;
    this.label = label;
    this.description = description;
    this.type = type;
    this.shape = shape;
  }

  /** Sets the value that holds if the flag is not given. */
  public Flag<T> byDefault(T initial) {
    value = initial;
    return this;
  }

  public boolean isPresent() {
    return value != null;
  }

  /** Returns the value, which must be present. */
  public T get() {
    return requireNonNull(value);
  }

  public @Nullable T orNull() {
    return value;
  }

  @SuppressWarnings("unchecked")
  void set(Object parsed) {
    value = (T) parsed;
  }
}
