package dev.wherefore.faulttree;

import java.util.List;
import java.util.OptionalDouble;

/** A node of a {@link FaultTree}: a basic event, a house event or a gate. */
public final class Event {
  /** What makes an event occur. Later releases may add constants. */
  public enum Type {
    /** Chance, independently of every other basic event. */
    BASIC,
    /** A setting of the model. Its probability is 0 or 1, and it is in no cut set. */
    HOUSE,
    /** All inputs. */
    AND,
    /** Any input. */
    OR,
    /** At least {@link Event#min} inputs. */
    AT_LEAST,
    /** That its one input does not occur. */
    NOT,
    /** Exactly one of its two inputs. */
    XOR
  }

  /** Its place in {@link FaultTree#events}. */
  final int index;

  private final String name;
  private final String label;
  private final Type type;
  private final int min;
  private final List<Event> inputs;
  private final OptionalDouble probability;

  Event(
      int index,
      String name,
      String label,
      Type type,
      int min,
      List<Event> inputs,
      OptionalDouble probability) {
    this.index = index;
    this.name = name;
    this.label = label;
    this.type = type;
    this.min = min;
    this.inputs = List.copyOf(inputs);
    this.probability = probability;
  }

  /** Returns the name, which no other event of the tree has. */
  public String name() {
    return name;
  }

  /** Returns a description for people, or an empty text. */
  public String label() {
    return label;
  }

  /** Returns what makes it occur. */
  public Type type() {
    return type;
  }

  /** Returns how many inputs an AND, OR or AT_LEAST gate needs, and 0 for the other types. */
  public int min() {
    return min;
  }

  /** Returns the inputs of a gate. */
  public List<Event> inputs() {
    return inputs;
  }

  /** Returns the probability of a house event, or of a basic event that was given one. */
  public OptionalDouble probability() {
    return probability;
  }

  @Override
  public String toString() {
    return name;
  }
}
