package dev.wherefore.owl;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A class, property, individual or datatype. Two are equal if their IRIs are. */
public final class Entity {
  private static final Pattern OBO =
      Pattern.compile("http://purl\\.obolibrary\\.org/obo/([A-Za-z][A-Za-z0-9]*)_(\\w+)");

  private final Node name;
  private final Ontology ontology;

  Entity(Node name, Ontology ontology) {
    this.name = name;
    this.ontology = ontology;
  }

  /** Returns its full IRI. */
  public String iri() {
    return name.text;
  }

  /** Returns its label, in English if it has one, or else the last part of its IRI. */
  public String label() {
    return ontology.nameOf(name);
  }

  /** Returns its OBO identifier, its name under a prefix that the caller added, or else its IRI. */
  public String curie() {
    Matcher obo = OBO.matcher(iri());
    if (obo.matches()) {
      return obo.group(1) + ":" + obo.group(2);
    }
    return ontology.addedPrefixes.entrySet().stream()
        .filter(prefix -> iri().startsWith(prefix.getValue()))
        .max(Comparator.comparingInt(prefix -> prefix.getValue().length()))
        .map(prefix -> prefix.getKey() + iri().substring(prefix.getValue().length()))
        .orElse(iri());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entity entity && entity.iri().equals(iri());
  }

  @Override
  public int hashCode() {
    return iri().hashCode();
  }

  /** Returns its label, in quotes if a question would need them. */
  @Override
  public String toString() {
    return ontology.display(name);
  }
}
