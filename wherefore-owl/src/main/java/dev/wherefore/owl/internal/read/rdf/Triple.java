package dev.wherefore.owl.internal.read.rdf;

import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The object is a literal if there is a language, even an empty one.
 *
 * @param offset where it stands in the bytes of its file
 */
record Triple(
    String subject,
    String predicate,
    String object,
    @Nullable String language,
    @Nullable String datatype,
    int offset) {
  static final String TYPE = Terms.RDF + "type";
  static final String FIRST = Terms.RDF + "first";
  static final String REST = Terms.RDF + "rest";
  static final String NIL = Terms.RDF + "nil";
  static final String SWRL = "http://www.w3.org/2003/11/swrl#";

  Triple(String subject, String predicate, String object) {
    this(subject, predicate, object, null, null, 0);
  }

  boolean hasLiteral() {
    return language != null;
  }

  /** Tells whether another triple of the same subject says the same. */
  boolean repeats(Triple other) {
    return predicate.equals(other.predicate)
        && object.equals(other.object)
        && Objects.equals(language, other.language)
        && Objects.equals(datatype, other.datatype);
  }

  static boolean isBlank(String node) {
    return node.length() > 1 && node.charAt(0) == '_' && node.charAt(1) == ':';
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
