package dev.wherefore.internal.read.tree;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Where an element of an Open-PSA model stands.
 *
 * @param path the names of its fault tree and components, each with a dot after it
 * @param isPrivate whether what it defines is known outside by its path alone
 */
record Scope(Lines file, String path, boolean isPrivate) {
  Place place(XmlElement element) {
    return new Place(file, element.line);
  }

  InputException error(XmlElement element, String cause) {
    return file.error(element.line, cause);
  }

  String required(XmlElement element, String attribute) throws InputException {
    String value = element.attribute(attribute);
    if (value.isEmpty()) {
      throw error(element, element.tag() + " needs the attribute '" + attribute + "'");
    }
    return value;
  }

  boolean truth(XmlElement element) throws InputException {
    String value = required(element, "value").toLowerCase(Locale.ROOT);
    if (!List.of("true", "false", "1", "0").contains(value)) {
      throw error(element, "expected true or false, found " + Lines.quote(value));
    }
    return value.equals("true") || value.equals("1");
  }

  /** Returns this scope under the role that an element states. */
  Scope withRoleOf(XmlElement element) throws InputException {
    String role = element.attribute("role");
    if (!role.isEmpty() && !role.equals("private") && !role.equals("public")) {
      throw error(element, "a role is private or public, not " + Lines.quote(role));
    }
    return role.isEmpty() ? this : new Scope(file, path, role.equals("private"));
  }

  Scope inside(XmlElement container) throws InputException {
    return new Scope(
        file, path + required(container, "name") + ".", withRoleOf(container).isPrivate);
  }

  /** Returns the name by which the whole model knows what is defined here. */
  String id(String name) {
    return isPrivate ? path + name : name;
  }

  /** Returns an element's children without those that only describe it. */
  List<XmlElement> content(XmlElement element) throws InputException {
    if (!element.text.isEmpty()) {
      throw error(element, element.tag() + " cannot hold the text " + Lines.quote(element.text));
    }
    List<XmlElement> content = new ArrayList<>(element.children.size());
    for (XmlElement child : element.children) {
      if (!child.name.equals("label") && !child.name.equals("attributes")) {
        content.add(child);
      }
    }
    return content;
  }

  XmlElement onlyChild(XmlElement element, String what) throws InputException {
    List<XmlElement> content = content(element);
    if (content.size() != 1) {
      throw error(element, element.tag() + " must hold one " + what + ", not " + content.size());
    }
    return content.get(0);
  }

  static String label(XmlElement element) {
    for (XmlElement child : element.children) {
      if (child.name.equals("label")) {
        return child.text;
      }
    }
    return "";
  }
}
