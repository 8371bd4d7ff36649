package dev.wherefore.owl.internal.read;

import dev.wherefore.logic.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntaxes of ontologies, told apart by how a file starts. */
enum Format {
  FUNCTIONAL("(Prefix|Ontology)\\s*\\("),
  MANCHESTER("(Prefix|Ontology|Class|ObjectProperty|DataProperty|Individual):"),
  OBO(
      "format-version:|\\[(Term|Typedef|Instance)\\]|(ontology|data-version|date|default-namespace|idspace|import|remark): |!"),
  KRSS("[(;]"),
  OWL_XML(Format.PROLOG + "<([\\w.-]+:)?Ontology[\\s/>]"),
  RDF_XML(Format.PROLOG + "<([\\w.-]+:)?RDF[\\s/>]"),
  TURTLE("(?i)@?(prefix|base)\\s|<[^\\s<>?!]*:[^\\s<>]*>\\s*(<[^\\s<>/][^\\s<>]*>|a\\s)|_:|\\[");

  private static final String PROLOG =
      "(?s)(?>\\s+|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*(\\[.*?\\]\\s*)?>)*+";

  private final String start;

  Format(String start) {
    this.start = start;
  }

  static Format of(Document document) throws InputException {
    int first = document.skipBlank(0, '#');
    for (Format format : values()) {
      Matcher matcher = Pattern.compile(format.start).matcher(document.text());
      if (matcher.region(first, document.text().length()).lookingAt()) {
        return format;
      }
    }
    throw document.error(
        first,
        "this is no ontology in RDF/XML, OWL/XML, Turtle, functional, Manchester, OBO or KRSS syntax; found "
            + document.found(first));
  }
}
