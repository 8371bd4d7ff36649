package dev.wherefore.models.internal.feature;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.logic.InputException;
import java.util.List;
import java.util.Set;

/** The elements of one of FeatureIDE's files, and their places. */
record FeatureIdeFile(String name) {
  /** What FeatureIDE keeps beside a feature or a rule, none of which restricts the products. */
  private static final Set<String> NOTES =
      Set.of("description", "graphics", "attribute", "property", "tags");

  Place place(XmlElement element) {
    return new Place(name, element.line, false);
  }

  InputException unsupported(XmlElement element) {
    return place(element).error("the element " + element.tag() + " is not supported here");
  }

  /** Returns the children that are no notes, of an element that may hold no text. */
  List<XmlElement> children(XmlElement element) throws InputException {
    if (!element.text.isEmpty()) {
      throw place(element).error("expected an element, found " + Lines.quote(element.text));
    }
    return element.children.stream().filter(child -> !NOTES.contains(child.name)).toList();
  }
}
