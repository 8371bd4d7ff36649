package dev.wherefore.owl.internal.sriq;

import dev.wherefore.owl.internal.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a concept demands of an element, beyond the concepts that it implies. */
sealed interface Restriction {
  /** At least so many successors. */
  record Some(int role, int filler, int count) implements Restriction {}

  record Self(int role) implements Restriction {}

  record All(int role, int target) implements Restriction {}

  /** A universal restriction part of the way along a path. */
  record Along(int state, int target) implements Restriction {}

  record AtMost(int count, int role, int filler) implements Restriction {}

  /** A disjunction, best option first. A sign is a concept that shows that its option holds. */
  record Choice(List<Integer> options, List<Integer> signs) implements Restriction {}

  record Nominal(Node individual) implements Restriction {}

  /** It is a named instance with this value for one of the properties of a key. */
  record KeyValue(int axiom, int part, int parts, int value) implements Restriction {}

  /** A literal, or a data range with no structure that the rules know. */
  record Data(Node range) implements Restriction {}

  /** The predecessor is among the neighbours that an at-most restriction counts. */
  record ParentCounts(int atMost) implements Restriction {}

  /** The predecessor was merged with a successor, and so has its filler. */
  record ParentHas(int concept) implements Restriction {}

  /** Likewise, the edge from the predecessor has this role too. */
  record ParentLinks(int role) implements Restriction {}

  /** Tells whether it means nothing apart from one predecessor. */
  static boolean isRelative(@Nullable Restriction restriction) {
    return restriction instanceof ParentCounts
        || restriction instanceof ParentHas
        || restriction instanceof ParentLinks;
  }
}
