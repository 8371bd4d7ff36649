package dev.wherefore.owl.internal.read;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.Arrays;
import java.util.Set;

/** Checks the arguments that a file gives a construct against its signature in {@link Op}. */
public final class Grammar {
  public static final Set<String> FACETS =
      Set.of(
          Terms.XSD + "length",
          Terms.XSD + "minLength",
          Terms.XSD + "maxLength",
          Terms.XSD + "pattern",
          Terms.XSD + "minInclusive",
          Terms.XSD + "minExclusive",
          Terms.XSD + "maxInclusive",
          Terms.XSD + "maxExclusive",
          Terms.XSD + "totalDigits",
          Terms.XSD + "fractionDigits",
          Terms.RDF + "langRange");

  private Grammar() {}

  /**
   * Returns the construct, and notes the sorts of the names in it.
   *
   * @throws IllegalArgumentException if the arguments do not fit
   */
  static Node build(Op op, Terms terms, Node[] given) {
    Node[] args = given;
    if (args.length == 2 && op.isCardinality()) {
      args = Arrays.copyOf(args, 3);
      args[2] = op.isOnData() ? terms.name(Terms.RDFS + "Literal") : terms.thing;
    }
    if (!op.takes(args.length)) {
      throw new IllegalArgumentException(op.keyword + " cannot have " + args.length + " arguments");
    }
    for (int i = 0; i < args.length; i++) {
      if (!fits(args[i], op.wanted(i))) {
        throw new IllegalArgumentException(
            "argument "
                + (i + 1)
                + " of "
                + (op == Op.KEY_LIST ? "a key" : op.keyword)
                + " cannot be "
                + args[i]);
      }
    }
    if (op == Op.KEY) {
      for (Node role : args[1].args) {
        role.useAs('R');
      }
      for (Node property : args[2].args) {
        if (!fits(property, 'D')) {
          throw new IllegalArgumentException(property + " is no data property");
        }
        property.useAs('D');
      }
    } else if (op == Op.INVERSE && args[0].op != Op.NAME) {
      return args[0].args[0];
    }
    return terms.of(op, args);
  }

  private static boolean fits(Node node, char wanted) {
    if (node.op == Op.NAME) {
      return "CRDITPSctnk".indexOf(wanted) >= 0 || (wanted == 'F' && FACETS.contains(node.text));
    }
    char found = node.op.sort;
    return switch (wanted) {
      case 'P' -> found == 'P' || found == 'R';
      case 'k' -> found == 'R';
      case 'S' -> found == 'V' || found == 'I';
      case 'W' -> found == 'V' || found == 'L';
      default -> found == wanted;
    };
  }
}
