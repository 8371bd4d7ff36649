package dev.wherefore.owl.internal.read.rdf;

import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The object is a literal if there is a language, even an empty one.
 *
 * @param value a resource, or the text of a literal
 * @param offset where it stands in the bytes of its file
 */
record Triple(
    Resource from,
    String predicate,
    Object value,
    @Nullable String language,
    @Nullable String datatype,
    int offset) {
  static final String TYPE = Terms.RDF + "type";
  static final String FIRST = Terms.RDF + "first";
  static final String REST = Terms.RDF + "rest";
  static final String NIL = Terms.RDF + "nil";
  static final String SWRL = "http://www.w3.org/2003/11/swrl#";

  String subject() {
    return from.name();
  }

  String object() {
    return value instanceof Resource resource ? resource.name() : (String) value;
  }

  /** Returns the object, which must be no literal. */
  Resource to() {
    return (Resource) value;
  }

  boolean hasLiteral() {
    return language != null;
  }

  /** Tells whether another triple of the same subject says the same. */
  boolean repeats(Triple other) {
    return predicate.equals(other.predicate)
        && value.equals(other.value)
        && Objects.equals(language, other.language)
        && Objects.equals(datatype, other.datatype);
  }

  static boolean isBlank(String node) {
    return node.length() > 1 && node.charAt(0) == '_' && node.charAt(1) == ':';
  }

  static String show(String node) {
    return isBlank(node) ? "[]" : Ontology.shortName(node);
  }

  static String show(String subject, String predicate, String object) {
    return show(subject) + " " + show(predicate) + " " + show(object);
  }

  @Override
  public String toString() {
    return show(subject())
        + " "
        + show(predicate)
        + " "
        + (hasLiteral() ? '"' + object() + '"' : show(object()));
  }
}
