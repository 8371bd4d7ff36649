package dev.wherefore.owl.internal.read.obo;

import dev.wherefore.owl.internal.read.Names;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Which tags and qualifiers of OBO carry logic, and where they may stand. */
final class OboTags {
  /** By stanza, and "" for the header: the logical tags that are translated. */
  static final Map<String, Set<String>> USED =
      Map.of(
          "", words("import idspace owl-axioms"),
          "[Term]", words("is_a intersection_of union_of equivalent_to disjoint_from relationship"),
          "[Instance]", words("instance_of relationship"),
          "[Typedef]",
              words(
                  "is_a equivalent_to disjoint_from relationship inverse_of domain range transitive_over holds_over_chain equivalent_to_chain is_transitive is_reflexive is_symmetric is_asymmetric is_functional is_inverse_functional"));

  private static final Set<String> GENERAL = words("gci_relation gci_filler");
  private static final Set<String> BOUNDS = words("minCardinality maxCardinality");
  private static final Set<String> LOGICAL = new HashSet<>();

  static {
    Set<String> tags =
        new HashSet<>(
            words(
                "disjoint_over disjoint_with subclass_of id-mapping default-relationship-id-prefix"));
    for (Set<String> used : USED.values()) {
      tags.addAll(used);
    }
    for (String tag : tags) {
      LOGICAL.add(letters(tag));
    }
  }

  private OboTags() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  private static String letters(String tag) {
    return tag.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
  }

  /** Returns today's name of a tag. */
  static String current(String tag) {
    return switch (tag) {
      case "inverse_of_on_instance_level" -> "inverse_of";
      case "instance_level_is_transitive" -> "is_transitive";
      case "xref_analog", "xref_unknown" -> "xref";
      case "is_metadata" -> "is_metadata_tag";
      default -> tag;
    };
  }

  /** OBO lets any other tag annotate, but a slip of the pen must not pass for one. */
  static boolean looksLogical(String tag) {
    String whole = letters(tag);
    int slips = whole.length() > 7 ? 2 : 1;
    for (String known : LOGICAL) {
      if (Math.abs(known.length() - whole.length()) <= slips
          && Names.distance(known, whole) <= slips) {
        return true;
      }
    }
    return LOGICAL.contains(letters(tag.split(" ", -1)[0]));
  }

  /** Whether the translation heeds each qualifier that changes a clause's meaning. */
  static boolean qualifiersApply(String stanza, Clause clause) {
    Set<String> found = new HashSet<>(clause.qualifiers().keySet());
    found.removeIf(
        name ->
            !GENERAL.contains(name)
                && !BOUNDS.contains(name)
                && !name.equals("cardinality")
                && !(name.equals("all_only") && !"false".equals(clause.qualifiers().get(name))));
    if (!stanza.equals("[Term]")) {
      return found.isEmpty();
    }
    if (!clause.tag().endsWith("_of") && found.containsAll(GENERAL)) {
      found.removeAll(GENERAL);
    }
    return found.isEmpty()
        || (clause.ids().size() == 2
            && (BOUNDS.containsAll(found)
                || found.equals(Set.of("cardinality"))
                || found.equals(Set.of("all_only"))));
  }
}
