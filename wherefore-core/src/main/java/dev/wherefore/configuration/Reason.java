package dev.wherefore.configuration;

import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A minimal set of choices and constraints that, with the hard clauses, forces or conflicts. */
public final class Reason {
  private final @Nullable Boolean value;
  private final List<Choice> choices;
  private final List<Item> constraints;

  Reason(@Nullable Boolean value, List<Choice> choices, List<Item> constraints) {
    this.value = value;
    this.choices = List.copyOf(choices);
    this.constraints = List.copyOf(constraints);
  }

  /** Returns the value that it forces, or nothing if its members conflict with each other. */
  public Optional<Boolean> value() {
    return Optional.ofNullable(value);
  }

  /** Returns its choices, in the order in which they were made. */
  public List<Choice> choices() {
    return choices;
  }

  /** Returns its constraints: those of the model, and then those that were added. */
  public List<Item> constraints() {
    return constraints;
  }

  /** Returns the sum of the weights of all its members. */
  public BigDecimal cost() {
    return Stream.concat(
            choices.stream().map(Choice::weight), constraints.stream().map(Item::weight))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  @Override
  public String toString() {
    return choices + " with " + constraints;
  }
}
