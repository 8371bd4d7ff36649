package dev.wherefore.owl.internal.read.obo;

import java.util.Set;

/** Rewrites the lines of an OBO file one for one, so that OWL API reads them all. */
final class OboLines {
  /** OWL API stops at an [Instance], so it gets a [Term] whose id starts with this. */
  static final String INSTANCE = "instance@";

  private OboLines() {}

  static String rewrite(OboFile file) {
    StringBuilder result = new StringBuilder();
    String stanza = "";
    int number = 0;
    for (String line : file.document.text().lines().toList()) {
      // OWL API would take a tab for a part of an id.
      String text = file.rewritten.getOrDefault(++number, line).replace('\t', ' ').strip();
      int colon = text.indexOf(':');
      String tag = text.substring(0, Math.max(0, colon)).strip();
      if (stanza.isEmpty() && tag.equals("owl-axioms")) {
        text = "";
      } else if (text.startsWith("[")) {
        stanza = text.split("!", -1)[0].strip();
        text = stanza.equals("[Instance]") ? "[Term]" : stanza;
      } else if (tag.equals("id")) {
        text = "id: " + (stanza.equals("[Instance]") ? INSTANCE : "") + value(text, colon);
      } else if (OboTags.USED.getOrDefault(stanza, Set.of()).contains(tag)) {
        text = tag + ": " + (stanza.isEmpty() ? text.substring(colon + 1) : value(text, colon));
      }
      result.append(text).append('\n');
    }
    return result.toString();
  }

  private static String value(String line, int colon) {
    return line.substring(colon + 1).replace('\u00a0', ' ').strip();
  }
}
