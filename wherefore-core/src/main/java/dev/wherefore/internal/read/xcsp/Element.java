package dev.wherefore.internal.read.xcsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An XML element that knows its line. */
final class Element {
  final String name;
  final int line;
  final Map<String, String> attributes = new LinkedHashMap<>();
  final List<Element> children = new ArrayList<>();

  /** What stands outside its children, without the blanks around it. */
  String text = "";

  Element(String name, int line) {
    this.name = name;
    this.line = line;
  }

  /** Returns an empty text for an attribute that is absent. */
  String attribute(String key) {
    return attributes.getOrDefault(key, "").strip();
  }

  String tag() {
    return "<" + name + ">";
  }
}
