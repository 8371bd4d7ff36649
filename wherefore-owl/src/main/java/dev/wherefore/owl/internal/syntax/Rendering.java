package dev.wherefore.owl.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Writes axioms in functional syntax, for scripts, and in Manchester syntax, for people. */
public final class Rendering {
  private static final Comparator<Node> NAMES_FIRST =
      Comparator.<Node, Op>comparing(node -> node.op)
          .thenComparing(node -> node.op == Op.NAME ? node.text : functional(node));

  private Rendering() {}

  public static String functional(Node node) {
    StringBuilder text = new StringBuilder();
    write(node, text);
    return text.toString();
  }

  private static void write(Node node, StringBuilder text) {
    if (node.op == Op.NAME) {
      boolean builtIn = node.text.startsWith(Terms.OWL);
      text.append(
          builtIn ? "owl:" + node.text.substring(Terms.OWL.length()) : "<" + node.text + ">");
      return;
    }
    text.append(node.text).append(node.op.keyword);
    char separator = '(';
    for (Node arg : ordered(node)) {
      write(arg, text.append(separator));
      separator = ' ';
    }
    text.append(node.args.length == 0 ? "" : ")");
  }

  /**
   * Sets are stored in the order in which their members were first read, which no user should see.
   */
  private static Node[] ordered(Node node) {
    if (!node.op.isSet && node.op != Op.DISJOINT_UNION) {
      return node.args;
    }
    Node[] args = node.args.clone();
    Arrays.sort(args, node.op.isSet ? 0 : 1, args.length, NAMES_FIRST);
    return args;
  }

  public static String manchester(Node node, Ontology ontology) {
    List<String> parts = new ArrayList<>();
    for (Node arg : ordered(node)) {
      String part = manchester(arg, ontology);
      boolean nested = arg.op.isClassExpression() && arg.op != Op.ONE_OF && !node.op.isAxiom();
      parts.add(nested ? "(" + part + ")" : part);
    }
    return switch (node.op) {
      case NAME -> ontology.display(node);
      case LITERAL -> node.text;
      case OTHER -> parts.isEmpty() ? node.text : node.text + "(" + String.join(" ", parts) + ")";
      case AND -> String.join(" and ", parts);
      case OR -> String.join(" or ", parts);
      case NOT -> "not " + parts.get(0);
      case ONE_OF -> "{" + String.join(", ", parts) + "}";
      case SOME -> String.join(" some ", parts);
      case VALUE, DATA_VALUE -> String.join(" value ", parts);
      case SELF -> parts.get(0) + " Self";
      case CHAIN -> String.join(" o ", parts);
      case SUB_CLASS -> String.join(" SubClassOf ", parts);
      case EQUIVALENT -> pairOrList(parts, " EquivalentTo ", node);
      case EQUIVALENT_ROLES -> pairOrList(parts, " EquivalentTo ", node);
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

  private static String pairOrList(List<String> parts, String infix, Node node) {
    return parts.size() == 2
        ? String.join(infix, parts)
        : node.op.keyword + ": " + String.join(", ", parts);
  }
}
