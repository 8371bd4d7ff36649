package dev.wherefore.owl.internal.read.rdf;

import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The object is a literal if there is a language, even an empty one. */
record Triple(
    String subject,
    String predicate,
    String object,
    @Nullable String language,
    @Nullable String datatype) {
  static final String TYPE = Terms.RDF + "type";
  static final String FIRST = Terms.RDF + "first";
  static final String REST = Terms.RDF + "rest";
  static final String NIL = Terms.RDF + "nil";
  static final String SWRL = "http://www.w3.org/2003/11/swrl#";

  /** The vocabularies of RDF, OWL, its forerunners and SWRL, also where they are misspelt. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "https?://www\\.(daml\\.org/2001/03/daml|w3\\.org/(1999/02/22-rdf-syntax-ns|2000/01/rdf-schema|2002/07/owl|2006/12/owl|2003/11/swrl#))");

  Triple(String subject, String predicate, String object) {
    this(subject, predicate, object, null, null);
  }

  boolean hasLiteral() {
    return language != null;
  }

  static boolean isBlank(String node) {
    return node.startsWith("_:");
  }

  static boolean isReserved(String iri) {
    return (iri.startsWith("www.", 7) || iri.startsWith("www.", 8))
        && RESERVED.matcher(iri).lookingAt();
  }

  static String show(String node) {
    return isBlank(node) ? "[]" : Ontology.shortName(node);
  }

  @Override
  public String toString() {
    return show(subject)
        + " "
        + show(predicate)
        + " "
        + (hasLiteral() ? '"' + object + '"' : show(object));
  }
}
