package dev.wherefore.owl.internal.read;

import dev.wherefore.logic.InputException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The syntaxes of ontologies, told apart by how a file starts. */
enum Format {
  FUNCTIONAL("(Prefix|Ontology)\\s*\\("),
  MANCHESTER("(Prefix|Ontology|Class|ObjectProperty|DataProperty|Individual):"),
  OBO(
      "format-version:|\\[(Term|Typedef|Instance)\\]|(ontology|data-version|date|default-namespace|idspace|import|remark): |!"),
  KRSS("[(;]"),
  OBO_GRAPHS("\\{"),
  RDF_XML(Format.PROLOG + "<([\\w.-]+:)?RDF[\\s/>]"),
  OWL_XML(Format.PROLOG + "<([\\w.-]+:)?Ontology[\\s/>]"),
  TURTLE("(?i)@?(prefix|base)\\s|<[^\\s<>?!]*:[^\\s<>]*>\\s*(<[^\\s<>/][^\\s<>]*>|a\\s)|_:|\\[");

  private static final String PROLOG =
      "(?s)(?>\\s+|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*(\\[.*?\\]\\s*)?>)*+";

  private static final int HEAD_BYTES = 8192;

  private final String start;

  Format(String start) {
    this.start = start;
  }

  static Format of(Document document) throws InputException {
    Format format = startOf(document.head(HEAD_BYTES));
    format = format != null ? format : startOf(document);
    if (format != null) {
      return format;
    }
    // The header of OBO may start with any tag.
    if (Pattern.compile("(?m)^\\[(Term|Typedef|Instance)\\]\\s*$").matcher(document.text()).find()
        && Pattern.compile("\\s*[\\w-]+:").matcher(document.text()).lookingAt()) {
      return OBO;
    }
    int first = document.skipBlank(0, '#');
    throw document.error(
        first,
        "this is no ontology in RDF/XML, OWL/XML, Turtle, functional, Manchester, OBO, OBO Graphs or KRSS syntax; found "
            + document.found(first));
  }

  private static @Nullable Format startOf(Document document) {
    String text = document.text();
    int first = document.skipBlank(0, '#');
    boolean markup = text.startsWith("<", first);
    for (Format format : values()) {
      if ((!markup || format.compareTo(RDF_XML) >= 0)
          && Pattern.compile(format.start).matcher(text).region(first, text.length()).lookingAt()) {
        return format;
      }
    }
    return null;
  }
}
