package dev.wherefore.models.internal.feature;

import dev.wherefore.logic.Feature;
import java.util.ArrayList;
import java.util.List;

/** A feature as it was read. */
record Node(String name, int variable, Place place, List<Group> groups) {
  /**
   * Children under one keyword.
   *
   * @param least how many of them the parent needs, unless they are mandatory or optional
   */
  record Group(Feature.Kind kind, int least, int most, Place place, List<Node> members) {
    static Group of(Feature.Kind kind, Place place) {
      int most = kind == Feature.Kind.ALTERNATIVE ? 1 : Integer.MAX_VALUE;
      return new Group(kind, 1, most, place, new ArrayList<>());
    }
  }
}
