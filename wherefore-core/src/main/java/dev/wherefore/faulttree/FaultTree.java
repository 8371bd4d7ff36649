package dev.wherefore.faulttree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** A static fault tree, whose gates may share inputs. Immutable. */
public final class FaultTree {
  private final Map<String, Event> byName;
  private final List<Event> events;
  private final List<Event> tops;
  private final List<String> leftOut;

  private FaultTree(Builder builder, List<Event> tops) {
    byName = new HashMap<>(builder.events);
    events = List.copyOf(builder.events.values());
    this.tops = List.copyOf(tops);
    leftOut = List.copyOf(builder.leftOut);
  }

  /** Returns a builder for a tree without events. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns all events, each gate after its inputs. */
  public List<Event> events() {
    return events;
  }

  /** Returns the event of this name. */
  public Optional<Event> event(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Returns an event of this tree and all that it depends on, each gate after its inputs. */
  public List<Event> beneath(Event top) {
    if (!top.equals(byName.get(top.name()))) {
      throw new IllegalArgumentException("'" + top + "' is an event of another tree");
    }
    boolean[] reached = new boolean[top.index + 1];
    reached[top.index] = true;
    for (int i = top.index; i >= 0; i--) {
      if (reached[i]) {
        for (Event input : events.get(i).inputs()) {
          reached[input.index] = true;
        }
      }
    }
    return events.stream().limit(reached.length).filter(event -> reached[event.index]).toList();
  }

  /** Returns the top events. There is at least one. */
  public List<Event> tops() {
    return tops;
  }

  /** Returns what the tree's source holds beyond it. An analysis is then uncertain. */
  public List<String> leftOut() {
    return leftOut;
  }

  /**
   * Builds a tree from the bottom up: a gate comes after its inputs. A name that is unknown or
   * taken is an {@link IllegalArgumentException}.
   */
  public static final class Builder {
    private final Map<String, Event> events = new LinkedHashMap<>();
    private final Set<Event> tops = new LinkedHashSet<>();
    private final List<String> leftOut = new ArrayList<>();
    private String nextLabel = "";

    private Builder() {}

    /** Adds a basic event. */
    public Builder basicEvent(String name, double probability) {
      if (!(probability >= 0 && probability <= 1)) {
        throw new IllegalArgumentException(
            "the probability of '" + name + "' must be from 0 to 1, not " + probability);
      }
      // Adding zero turns a negative zero into a plain one.
      return add(name, Event.Type.BASIC, 0, List.of(), OptionalDouble.of(probability + 0.0));
    }

    /** Adds a basic event whose probability is not known. */
    public Builder basicEvent(String name) {
      return add(name, Event.Type.BASIC, 0, List.of(), OptionalDouble.empty());
    }

    /** Adds an event that is set to occur, or not to. */
    public Builder houseEvent(String name, boolean occurs) {
      return add(name, Event.Type.HOUSE, 0, List.of(), OptionalDouble.of(occurs ? 1 : 0));
    }

    /** Adds a gate that needs all its inputs. */
    public Builder and(String name, String... inputs) {
      List<Event> distinct = distinct(name, inputs);
      return add(name, Event.Type.AND, distinct.size(), distinct, OptionalDouble.empty());
    }

    /** Adds a gate that needs any of its inputs. */
    public Builder or(String name, String... inputs) {
      return add(name, Event.Type.OR, 1, distinct(name, inputs), OptionalDouble.empty());
    }

    /** Adds a voting gate, whose inputs must differ. */
    public Builder atLeast(String name, int min, String... inputs) {
      List<Event> distinct = distinct(name, inputs);
      if (distinct.size() < inputs.length) {
        throw new IllegalArgumentException("the voting gate '" + name + "' has an input twice");
      }
      if (min < 0 || min > inputs.length) {
        throw new IllegalArgumentException(
            "the gate '" + name + "' cannot need " + min + " of " + inputs.length + " inputs");
      }
      return add(name, Event.Type.AT_LEAST, min, distinct, OptionalDouble.empty());
    }

    /** Adds a gate that occurs when its input does not. */
    public Builder not(String name, String input) {
      return add(name, Event.Type.NOT, 0, List.of(known(input)), OptionalDouble.empty());
    }

    /** Adds a gate that needs exactly one of two inputs. */
    public Builder xor(String name, String first, String second) {
      return add(
          name, Event.Type.XOR, 0, List.of(known(first), known(second)), OptionalDouble.empty());
    }

    /** Describes the event that is added next. */
    public Builder labelled(String label) {
      nextLabel = label;
      return this;
    }

    /** Makes an event a top event. Without any, each gate that is no input is one. */
    public Builder top(String name) {
      tops.add(known(name));
      return this;
    }

    /** Notes a part of the source that the tree does not hold. */
    public Builder leftOut(String part) {
      leftOut.add(part);
      return this;
    }

    /** Returns the tree. One without a top event is an {@link IllegalStateException}. */
    public FaultTree build() {
      List<Event> roots = new ArrayList<>(tops);
      if (roots.isEmpty()) {
        boolean[] isInput = new boolean[events.size()];
        events
            .values()
            .forEach(gate -> gate.inputs().forEach(input -> isInput[input.index] = true));
        for (Event event : events.values()) {
          if (!isInput[event.index] && !event.inputs().isEmpty()) {
            roots.add(event);
          }
        }
      }
      if (roots.isEmpty()) {
        throw new IllegalStateException("a fault tree needs a gate");
      }
      return new FaultTree(this, roots);
    }

    private List<Event> distinct(String gate, String[] names) {
      if (names.length == 0) {
        throw new IllegalArgumentException("the gate '" + gate + "' has no input");
      }
      Set<Event> inputs = new LinkedHashSet<>();
      for (String name : names) {
        inputs.add(known(name));
      }
      return List.copyOf(inputs);
    }

    private Event known(String name) {
      Event event = events.get(name);
      if (event == null) {
        throw new IllegalArgumentException("the event '" + name + "' has not been added");
      }
      return event;
    }

    private Builder add(
        String name, Event.Type type, int min, List<Event> inputs, OptionalDouble probability) {
      Event event = new Event(events.size(), name, nextLabel, type, min, inputs, probability);
      if (events.putIfAbsent(name, event) != null) {
        throw new IllegalArgumentException("there are two events named '" + name + "'");
      }
      nextLabel = "";
      return this;
    }
  }
}
