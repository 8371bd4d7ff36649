package dev.wherefore.owl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes axioms in Manchester syntax, for people. */
public final class Manchester {
  private static final Map<String, String> INFIXES =
      Map.ofEntries(
          Map.entry("ObjectAllValuesFrom", " only "),
          Map.entry("DataAllValuesFrom", " only "),
          Map.entry("DataSomeValuesFrom", " some "),
          Map.entry("DataIntersectionOf", " and "),
          Map.entry("DataUnionOf", " or "),
          Map.entry("InverseObjectProperties", " InverseOf "),
          Map.entry("SubDataPropertyOf", " SubPropertyOf "),
          Map.entry("DataPropertyDomain", " Domain "),
          Map.entry("DataPropertyRange", " Range "),
          Map.entry("DatatypeDefinition", " EquivalentTo "));
  private static final Map<String, String> FACETS =
      Map.of("minInclusive", ">=", "minExclusive", ">", "maxInclusive", "<=", "maxExclusive", "<");
  private static final Pattern CARDINALITY =
      Pattern.compile("(?:Object|Data)(Min|Max|Exact)Cardinality");
  private static final Pattern TRAIT =
      Pattern.compile(
          "((?:Inverse)?Functional|Irreflexive|Symmetric|Asymmetric)(?:Object|Data)Property");
  private static final Pattern BARE_LITERAL =
      Pattern.compile("\"(true|false)\"\\^\\^xsd:boolean|\"(-?\\d+)\"\\^\\^xsd:integer");

  private final Function<Node, String> names;
  private final UnaryOperator<String> escape;

  /** Takes how to write an entity, and how to make any other text of the input safe to show. */
  public Manchester(Function<Node, String> names, UnaryOperator<String> escape) {
    this.names = names;
    this.escape = escape;
  }

  /** Returns plain text that a question could repeat. */
  public static String of(Node node, Ontology ontology) {
    return new Manchester(ontology::display, text -> text).write(node);
  }

  public String write(Node node) {
    List<String> parts = new ArrayList<>();
    for (Node arg : Rendering.ordered(node)) {
      parts.add(needsBrackets(arg) && !isStatement(node) ? "(" + write(arg) + ")" : write(arg));
    }
    return switch (node.op) {
      case NAME -> names.apply(node);
      case LITERAL -> literal(node.text);
      case OTHER -> parts.isEmpty() ? escape.apply(node.text) : foreign(node, parts);
      case AND -> String.join(" and ", parts);
      case OR -> String.join(" or ", parts);
      case NOT -> "not " + parts.get(0);
      case ONE_OF -> "{" + String.join(", ", parts) + "}";
      case SOME -> String.join(" some ", parts);
      case VALUE, DATA_VALUE -> String.join(" value ", parts);
      case SELF -> parts.get(0) + " Self";
      case CHAIN -> String.join(" o ", parts);
      case SUB_CLASS -> String.join(" SubClassOf ", parts);
      case EQUIVALENT, EQUIVALENT_ROLES -> pairOrList(parts, " EquivalentTo ", node);
      case DISJOINT -> pairOrList(parts, " DisjointWith ", node);
      case SAME -> pairOrList(parts, " SameAs ", node);
      case DIFFERENT -> pairOrList(parts, " DifferentFrom ", node);
      case DISJOINT_UNION ->
          parts.get(0) + " DisjointUnionOf " + String.join(", ", parts.subList(1, parts.size()));
      case SUB_ROLE -> String.join(" SubPropertyOf ", parts);
      case TRANSITIVE -> "Transitive: " + parts.get(0);
      case REFLEXIVE -> "Reflexive: " + parts.get(0);
      case DOMAIN -> String.join(" Domain ", parts);
      case RANGE -> String.join(" Range ", parts);
      case TYPE -> parts.get(1) + " Type " + parts.get(0);
      case FACT, DATA_FACT -> parts.get(1) + " " + parts.get(0) + " " + parts.get(2);
    };
  }

  private static boolean needsBrackets(Node node) {
    return node.op == Op.OTHER
        ? node.text.matches("\\w+(ValuesFrom|Cardinality|IntersectionOf|UnionOf|ComplementOf)")
        : node.op.isClassExpression() && node.op != Op.ONE_OF;
  }

  private static boolean isStatement(Node node) {
    return node.op.isAxiom() || node.text.startsWith("DataProperty");
  }

  private String literal(String functional) {
    Matcher bare = BARE_LITERAL.matcher(functional);
    if (bare.matches()) {
      return bare.group(bare.group(1) != null ? 1 : 2);
    }
    return escape.apply(functional.replaceFirst("\\^\\^xsd:string$", ""));
  }

  private String foreign(Node node, List<String> parts) {
    String keyword = node.text;
    Matcher cardinality = CARDINALITY.matcher(keyword);
    Matcher trait = TRAIT.matcher(keyword);
    if (INFIXES.containsKey(keyword)) {
      return String.join(INFIXES.get(keyword), parts);
    } else if (trait.matches()) {
      return trait.group(1) + ": " + parts.get(0);
    } else if (cardinality.matches() && parts.size() > 1) {
      String word = cardinality.group(1).toLowerCase(Locale.ROOT).replace("exact", "exactly");
      return parts.get(1)
          + " "
          + word
          + " "
          + parts.get(0)
          + (parts.size() > 2 ? " " + parts.get(2) : "");
    }
    return switch (keyword) {
      case "ObjectInverseOf" -> "inverse (" + parts.get(0) + ")";
      case "DataComplementOf" -> "not " + parts.get(0);
      case "DataOneOf" -> "{" + String.join(", ", parts) + "}";
      case "DisjointObjectProperties", "DisjointDataProperties" ->
          pairOrList(parts, " DisjointWith ", node);
      case "EquivalentDataProperties" -> pairOrList(parts, " EquivalentTo ", node);
      case "DatatypeRestriction" -> restriction(node, parts);
      case "DLSafeRule" -> "Rule: " + String.join(escape.apply(" -> "), parts);
      case "Body", "Head", "" -> String.join(", ", parts);
      case "HasKey" ->
          parts.get(0)
              + " HasKey "
              + parts.stream()
                  .skip(1)
                  .filter(part -> !part.isEmpty())
                  .collect(Collectors.joining(", "));
      case "Variable" -> "?" + parts.get(0);
      case "SameIndividualAtom" -> "SameAs(" + String.join(", ", parts) + ")";
      case "DifferentIndividualsAtom" -> "DifferentFrom(" + String.join(", ", parts) + ")";
      case "ClassAtom", "ObjectPropertyAtom", "DataPropertyAtom", "DataRangeAtom", "BuiltInAtom" ->
          parts.get(0) + "(" + String.join(", ", parts.subList(1, parts.size())) + ")";
      default -> keyword + "(" + String.join(" ", parts) + ")";
    };
  }

  private String restriction(Node node, List<String> parts) {
    StringJoiner facets =
        new StringJoiner(", ", parts.get(0) + escape.apply("["), escape.apply("]"));
    for (int i = 1; i + 1 < parts.size(); i += 2) {
      String facet = Ontology.shortName(node.args[i].text);
      facets.add(escape.apply(FACETS.getOrDefault(facet, facet)) + " " + parts.get(i + 1));
    }
    return facets.toString();
  }

  private static String pairOrList(List<String> parts, String infix, Node node) {
    // A set has one member if its operands differ only in their order.
    return parts.size() <= 2
        ? parts.get(0) + infix + parts.get(parts.size() - 1)
        : node.text + node.op.keyword + ": " + String.join(", ", parts);
  }
}
