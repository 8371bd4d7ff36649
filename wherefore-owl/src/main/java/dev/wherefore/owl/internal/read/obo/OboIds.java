package dev.wherefore.owl.internal.read.obo;

import static dev.wherefore.owl.internal.read.obo.OboFile.OBO;

import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The IRIs that the ids of an OBO file stand for. */
final class OboIds {
  /** Those of the file, and then those of the others. */
  final Map<String, String> spaces = new LinkedHashMap<>();

  private final OboFile file;
  private final List<OboFile> closure;

  /** An id means the same in all OBO files of an import closure, unless a file says otherwise. */
  OboIds(OboFile file, List<OboFile> closure) {
    this.file = file;
    this.closure = closure;
    spaces.putAll(file.idSpaces);
    for (OboFile other : closure) {
      other.idSpaces.forEach(spaces::putIfAbsent);
    }
  }

  String iri(String id) {
    int colon = id.indexOf(':');
    return colon < 0 ? shorthand(id) : prefixed(id, colon, spaces);
  }

  /** A relation with an xref to the Relation Ontology is that relation. */
  String relation(String id) {
    for (Clause clause : file.typedefs.getOrDefault(id, List.of())) {
      if (clause.tag().equals("xref") && clause.first().startsWith("RO:")) {
        return iri(clause.first());
      }
    }
    return iri(id);
  }

  static String prefixed(String id, int colon, Map<String, String> spaces) {
    String prefix = id.substring(0, colon);
    String local = id.substring(colon + 1);
    String space = spaces.get(prefix);
    if (space != null) {
      return space.concat(local);
    }
    return switch (prefix) {
      case "http", "https", "ftp", "urn" -> id;
      case "owl", "rdf", "rdfs", "xsd" -> Ontology.STANDARD_PREFIXES.get(prefix + ":") + local;
      default ->
          escaped(
              new StringBuilder(64)
                  .append(OBO)
                  .append(prefix)
                  .append(local.indexOf('_') < 0 ? "_" : "_#"),
              local);
    };
  }

  /** An id without a prefix is short for an xref of its [Typedef], or local to an ontology. */
  private String shorthand(String id) {
    OboFile definer = file;
    if (!file.typedefs.containsKey(id) && !file.terms.containsKey(id)) {
      for (int i = closure.size() - 1; i >= 0; i--) {
        definer = closure.get(i).typedefs.containsKey(id) ? closure.get(i) : definer;
      }
    }
    String full = id;
    for (Clause clause : definer.typedefs.getOrDefault(id, List.of())) {
      String xref = clause.first();
      if (clause.tag().equals("xref")
          && !xref.isEmpty()
          && (full.equals(id) || xref.startsWith("RO") || xref.startsWith("BFO"))) {
        full = xref;
      }
    }
    if (full.contains(":")) {
      return definer.equals(file) ? iri(full) : new OboIds(definer, closure).iri(full);
    }
    String ontology = Objects.requireNonNullElse(OboFile.value(definer.header, "ontology"), "TEMP");
    return escaped(new StringBuilder(OBO).append(ontology).append('#'), full);
  }

  private static String escaped(StringBuilder iri, String local) {
    for (int i = 0; i < local.length(); i++) {
      char next = local.charAt(i);
      if (next >= 128 || Character.isLetterOrDigit(next) || ".-*_".indexOf(next) >= 0) {
        iri.append(next);
      } else {
        iri.append('%')
            .append("0123456789ABCDEF".charAt(next >> 4))
            .append("0123456789ABCDEF".charAt(next & 15));
      }
    }
    return iri.toString();
  }
}
