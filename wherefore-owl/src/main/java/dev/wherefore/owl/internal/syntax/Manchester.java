package dev.wherefore.owl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes axioms in Manchester syntax, for people. */
public final class Manchester {
  private static final Map<String, String> FACETS =
      Map.of("minInclusive", ">=", "minExclusive", ">", "maxInclusive", "<=", "maxExclusive", "<");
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
      case ANONYMOUS, NUMBER, UNKNOWN ->
          escape.apply(node.text) + (parts.isEmpty() ? "" : "(" + String.join(" ", parts) + ")");
      case AND, DATA_AND -> String.join(" and ", parts);
      case OR, DATA_OR -> String.join(" or ", parts);
      case NOT, DATA_NOT -> "not " + parts.get(0);
      case ONE_OF, DATA_ONE_OF -> "{" + String.join(", ", parts) + "}";
      case SOME, DATA_SOME -> String.join(" some ", parts);
      case ALL, DATA_ALL -> String.join(" only ", parts);
      case VALUE, DATA_VALUE -> String.join(" value ", parts);
      case MIN, DATA_MIN -> counted(" min ", parts);
      case MAX, DATA_MAX -> counted(" max ", parts);
      case EXACT, DATA_EXACT -> counted(" exactly ", parts);
      case SELF -> parts.get(0) + " Self";
      case INVERSE -> "inverse (" + parts.get(0) + ")";
      case CHAIN -> String.join(" o ", parts);
      case FACETS -> restriction(node, parts);
      case SUB_CLASS -> String.join(" SubClassOf ", parts);
      case EQUIVALENT, EQUIVALENT_ROLES, EQUIVALENT_DATA, DATATYPE ->
          pairOrList(parts, " EquivalentTo ", node);
      case DISJOINT, DISJOINT_ROLES, DISJOINT_DATA -> pairOrList(parts, " DisjointWith ", node);
      case SAME -> pairOrList(parts, " SameAs ", node);
      case DIFFERENT -> pairOrList(parts, " DifferentFrom ", node);
      case DISJOINT_UNION -> parts.get(0) + " DisjointUnionOf " + rest(parts);
      case SUB_ROLE, SUB_DATA -> String.join(" SubPropertyOf ", parts);
      case INVERSE_ROLES -> String.join(" InverseOf ", parts);
      case TRANSITIVE,
          REFLEXIVE,
          IRREFLEXIVE,
          SYMMETRIC,
          ASYMMETRIC,
          FUNCTIONAL,
          INVERSE_FUNCTIONAL ->
          node.op.keyword.replace("ObjectProperty", ": ") + parts.get(0);
      case DATA_FUNCTIONAL -> "Functional: " + parts.get(0);
      case DOMAIN, DATA_DOMAIN -> String.join(" Domain ", parts);
      case RANGE, DATA_RANGE -> String.join(" Range ", parts);
      case TYPE -> parts.get(1) + " Type " + parts.get(0);
      case FACT, DATA_FACT -> parts.get(1) + " " + parts.get(0) + " " + parts.get(2);
      case NEGATIVE_FACT, NEGATIVE_DATA_FACT ->
          node.op.keyword + "(" + String.join(" ", parts) + ")";
      case KEY -> parts.get(0) + " HasKey " + rest(parts);
      case RULE -> "Rule: " + String.join(escape.apply(" -> "), parts);
      case KEY_LIST, BODY, HEAD -> parts.isEmpty() ? node.op.keyword : String.join(", ", parts);
      case VARIABLE -> "?" + parts.get(0);
      case SAME_ATOM -> "SameAs(" + String.join(", ", parts) + ")";
      case DIFFERENT_ATOM -> "DifferentFrom(" + String.join(", ", parts) + ")";
      case CLASS_ATOM, ROLE_ATOM, DATA_ATOM, RANGE_ATOM, BUILT_IN_ATOM ->
          parts.get(0) + "(" + rest(parts) + ")";
    };
  }

  private static boolean needsBrackets(Node node) {
    return node.op.sort == 'C'
        ? node.op != Op.ONE_OF
        : node.op == Op.DATA_AND || node.op == Op.DATA_OR || node.op == Op.DATA_NOT;
  }

  private static boolean isStatement(Node node) {
    return node.op.isAxiom() && node.op != Op.KEY && node.op != Op.DATATYPE;
  }

  private String literal(String functional) {
    Matcher bare = BARE_LITERAL.matcher(functional);
    if (bare.matches()) {
      return bare.group(bare.group(1) != null ? 1 : 2);
    }
    return escape.apply(functional.replaceFirst("\\^\\^xsd:string$", ""));
  }

  private static String counted(String word, List<String> parts) {
    return parts.get(1) + word + parts.get(0) + " " + parts.get(2);
  }

  private static String rest(List<String> parts) {
    return parts.stream().skip(1).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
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
        : node.op.keyword + ": " + String.join(", ", parts);
  }
}
