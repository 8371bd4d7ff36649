package dev.wherefore.owl.internal.read.obo;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Names;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obolibrary.oboformat.parser.OBOFormatConstants;

/**
 * Checks the lines of an OBO file, and rewrites them one for one so that OWL API reads them all.
 */
final class OboLines {
  /** OWL API stops at an [Instance], so it gets a [Term] whose id starts with this. */
  static final String INSTANCE = "instance@";

  private static final Set<String> NOTES =
      Set.of(
          "def",
          "comment",
          "synonym",
          "xref",
          "subset",
          "namespace",
          "created_by",
          "creation_date",
          "property_value",
          "consider",
          "replaced_by");

  /** By stanza: the logical tags that are translated. */
  private static final Map<String, Set<String>> USED =
      Map.of(
          "", words("import idspace owl-axioms"),
          "[Term]", words("is_a intersection_of union_of equivalent_to disjoint_from relationship"),
          "[Instance]", words("instance_of relationship"),
          "[Typedef]",
              words(
                  "is_a equivalent_to disjoint_from relationship inverse_of domain range transitive_over holds_over_chain equivalent_to_chain is_transitive is_reflexive is_symmetric is_asymmetric is_functional is_inverse_functional"));

  private static final Set<String> LOGICAL =
      Stream.concat(
              USED.values().stream().flatMap(Set::stream),
              Stream.of(
                  "disjoint_over",
                  "disjoint_with",
                  "subclass_of",
                  "id-mapping",
                  "default-relationship-id-prefix"))
          .map(OboLines::letters)
          .collect(Collectors.toSet());
  private static final Pattern LOGICAL_QUALIFIER =
      Pattern.compile(
          "[{,]\\s*(gci_relation|gci_filler|cardinality|minCardinality|maxCardinality|all_only)\\s*=");

  private OboLines() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  private static String letters(String tag) {
    return tag.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
  }

  /** If lean, empties the lines that only annotate a term: they take most of OWL API's time. */
  static String rewrite(String obo, String file, boolean lean, Collection<String> lost)
      throws InputException {
    StringBuilder result = new StringBuilder();
    boolean xrefsMatter = obo.contains("treat-xrefs-as-");
    Map<String, Boolean> looksLogical = new HashMap<>();
    String stanza = "";
    boolean hasId = false;
    int number = 0;
    for (String line : obo.lines().toList()) {
      number++;
      // OWL API would take a tab for a part of an id.
      String text = line.replace('\t', ' ').strip();
      int colon = text.indexOf(':');
      String tag = text.substring(0, Math.max(0, colon)).strip();
      if (text.startsWith("[")) {
        stanza = text.split("!", -1)[0].strip();
        if (!USED.containsKey(stanza)) {
          throw new InputException(
              file, number, "expected [Term], [Typedef] or [Instance], found '" + stanza + "'");
        }
        text = stanza.equals("[Instance]") ? "[Term]" : stanza;
        hasId = false;
      } else if (lean
          && stanza.equals("[Term]")
          && NOTES.contains(tag)
          && !(xrefsMatter && tag.equals("xref"))) {
        text = "";
      } else if (lean && tag.equals("default-namespace")) {
        // It would annotate every term.
        text = "";
      } else if (tag.equals("id")) {
        if (hasId || stanza.isEmpty()) {
          throw new InputException(file, number, "this id starts no stanza: is a [Term] missing?");
        }
        hasId = true;
        text = "id: " + (stanza.equals("[Instance]") ? INSTANCE : "") + value(text, colon);
      } else if (USED.getOrDefault(stanza, Set.of()).contains(tag)) {
        if (stanza.isEmpty() || qualifiersApply(stanza, tag, text)) {
          text = tag + ": " + (stanza.isEmpty() ? text.substring(colon + 1) : value(text, colon));
        } else {
          lost.add("line " + number + ": " + text);
          text = tag.endsWith("_of") ? text : "";
        }
      } else if (!text.startsWith("!")
          && looksLogical.computeIfAbsent(tag, OboLines::looksLogical)) {
        // It is misspelt, in the wrong stanza or beyond OWL.
        lost.add("line " + number + ": " + text);
        text = tag.contains(" ") ? "" : text;
      }
      result.append(text).append('\n');
    }
    return result.toString();
  }

  /** OBO lets any other tag annotate, but a slip of the pen must not pass for one. */
  private static boolean looksLogical(String tag) {
    String first = letters(tag.split(" ", -1)[0]);
    String whole = letters(tag);
    int slips = OBOFormatConstants.getTag(tag) != null ? 0 : whole.length() > 7 ? 2 : 1;
    return LOGICAL.contains(first)
        || LOGICAL.stream().anyMatch(known -> Names.distance(known, whole) <= slips);
  }

  private static String value(String line, int colon) {
    return line.substring(colon + 1).replace('\u00a0', ' ').strip();
  }

  /** Whether the translation heeds each qualifier that changes the line's meaning. */
  private static boolean qualifiersApply(String stanza, String tag, String line) {
    if (line.indexOf('{') < 0) {
      return true;
    }
    String bare =
        line.replaceAll("all_only\\s*=\\s*\"?false|\"(\\\\.|[^\"\\\\])*+\"", "")
            .replaceFirst("!.*", "");
    Set<String> found =
        LOGICAL_QUALIFIER
            .matcher(bare)
            .results()
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    if (!stanza.equals("[Term]")) {
      return found.isEmpty();
    }
    if (!tag.endsWith("_of") && found.containsAll(words("gci_relation gci_filler"))) {
      found.removeAll(words("gci_relation gci_filler"));
    }
    boolean restricts =
        (tag.equals("relationship") || tag.equals("intersection_of"))
            && bare.matches("[^:]*:\\s*[^\\s{]+\\s+[^\\s{].*");
    return found.isEmpty()
        || (restricts
            && Stream.of("cardinality", "minCardinality maxCardinality", "all_only")
                .anyMatch(group -> words(group).containsAll(found)));
  }
}
