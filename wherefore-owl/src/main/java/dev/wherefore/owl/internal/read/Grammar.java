package dev.wherefore.owl.internal.read;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The constructs of OWL 2's functional syntax and of rules, with the sorts of their arguments.
 *
 * <p>The sorts are Class expression, Role, Data property, Individual, Literal, daTa range, Number,
 * Facet, aXiom, Atom, Variable, Body, Head and Key list. P is a role or a chain, S an individual or
 * a variable, and W a literal or a variable. c, t and n are a named class, a datatype and any name.
 */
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

  private static final Map<String, Grammar> BY_KEYWORD = new HashMap<>();

  static {
    define('C', "C", "C", "ObjectIntersectionOf ObjectUnionOf");
    define('C', "C", "", "ObjectComplementOf");
    define('C', "I", "I", "ObjectOneOf");
    define('C', "RC", "", "ObjectSomeValuesFrom ObjectAllValuesFrom");
    define('C', "RI", "", "ObjectHasValue");
    define('C', "R", "", "ObjectHasSelf");
    define('C', "NRC", "", "ObjectMinCardinality ObjectMaxCardinality ObjectExactCardinality");
    define('C', "DT", "", "DataSomeValuesFrom DataAllValuesFrom");
    define('C', "DL", "", "DataHasValue");
    define('C', "NDT", "", "DataMinCardinality DataMaxCardinality DataExactCardinality");
    define('R', "R", "", "ObjectInverseOf");
    define('P', "R", "R", "ObjectPropertyChain");
    define('T', "T", "T", "DataIntersectionOf DataUnionOf");
    define('T', "T", "", "DataComplementOf");
    define('T', "L", "L", "DataOneOf");
    define('T', "t", "FL", "DatatypeRestriction");
    define('X', "CC", "", "SubClassOf");
    define('X', "C", "C", "EquivalentClasses DisjointClasses");
    define('X', "cC", "C", "DisjointUnion");
    define('X', "PR", "", "SubObjectPropertyOf");
    define('X', "R", "R", "EquivalentObjectProperties DisjointObjectProperties");
    define('X', "RR", "", "InverseObjectProperties");
    define('X', "RC", "", "ObjectPropertyDomain ObjectPropertyRange");
    define('X', "R", "", "FunctionalObjectProperty InverseFunctionalObjectProperty");
    define('X', "R", "", "ReflexiveObjectProperty IrreflexiveObjectProperty");
    define('X', "R", "", "SymmetricObjectProperty AsymmetricObjectProperty");
    define('X', "R", "", "TransitiveObjectProperty");
    define('X', "DD", "", "SubDataPropertyOf");
    define('X', "D", "D", "EquivalentDataProperties DisjointDataProperties");
    define('X', "DC", "", "DataPropertyDomain");
    define('X', "DT", "", "DataPropertyRange");
    define('X', "D", "", "FunctionalDataProperty");
    define('X', "tT", "", "DatatypeDefinition");
    define('X', "CKK", "", "HasKey");
    define('K', "", "R", "");
    define('X', "I", "I", "SameIndividual DifferentIndividuals");
    define('X', "CI", "", "ClassAssertion");
    define('X', "RII", "", "ObjectPropertyAssertion NegativeObjectPropertyAssertion");
    define('X', "DIL", "", "DataPropertyAssertion NegativeDataPropertyAssertion");
    define('X', "BH", "", "DLSafeRule");
    define('B', "", "A", "Body");
    define('H', "", "A", "Head");
    define('V', "n", "", "Variable");
    define('A', "CS", "", "ClassAtom");
    define('A', "TW", "", "DataRangeAtom");
    define('A', "RSS", "", "ObjectPropertyAtom");
    define('A', "DSW", "", "DataPropertyAtom");
    define('A', "n", "W", "BuiltInAtom");
    define('A', "SS", "", "SameIndividualAtom DifferentIndividualsAtom");
  }

  private final String keyword;
  private final @Nullable Op op;
  private final char sort;
  private final String fixed;
  private final String repeated;

  private Grammar(String keyword, char sort, String fixed, String repeated) {
    this.keyword = keyword;
    this.sort = sort;
    this.fixed = fixed;
    this.repeated = repeated;
    op = Op.byKeyword(keyword);
  }

  private static void define(char sort, String fixed, String repeated, String keywords) {
    for (String keyword : keywords.split(" ", -1)) {
      BY_KEYWORD.put(keyword, new Grammar(keyword, sort, fixed, repeated));
    }
  }

  /** Returns null if no construct has this keyword. That of a key's list is empty. */
  static @Nullable Grammar of(String keyword) {
    return BY_KEYWORD.get(keyword);
  }

  boolean isAxiom() {
    return sort == 'X';
  }

  /**
   * Returns the construct, and notes the sorts of the names in it.
   *
   * @throws IllegalArgumentException if the arguments do not fit
   */
  Node build(Terms terms, Node[] given) {
    Node[] args = given;
    if (args.length == 2 && fixed.startsWith("N")) {
      args = Arrays.copyOf(args, 3);
      args[2] = fixed.endsWith("C") ? terms.thing : terms.name(Terms.RDFS + "Literal");
    }
    int more = args.length - fixed.length();
    if (more != 0 && (more < 0 || repeated.isEmpty() || more % repeated.length() != 0)) {
      throw new IllegalArgumentException(keyword + " cannot have " + args.length + " arguments");
    }
    for (int i = 0; i < args.length; i++) {
      char wanted =
          i < fixed.length()
              ? fixed.charAt(i)
              : repeated.charAt((i - fixed.length()) % repeated.length());
      if (!fits(args[i], wanted)) {
        throw new IllegalArgumentException(
            "argument "
                + (i + 1)
                + " of "
                + (keyword.isEmpty() ? "a key" : keyword)
                + " cannot be "
                + args[i]);
      }
      if (wanted == 'T' || wanted == 't') {
        args[i].useAs('T');
      }
    }
    if (keyword.equals("HasKey")) {
      for (Node role : args[1].args) {
        role.useAs('R');
      }
      for (Node property : args[2].args) {
        if (!fits(property, 'D')) {
          throw new IllegalArgumentException(property + " is no data property");
        }
        property.useAs('D');
      }
    } else if (keyword.equals("ObjectInverseOf") && args[0].op != Op.NAME) {
      return args[0].args[0];
    }
    return op == null ? terms.other(keyword, args) : terms.of(op, args);
  }

  private static boolean fits(Node node, char wanted) {
    if (node.op == Op.NAME) {
      return "CRDITPSctn".indexOf(wanted) >= 0 || (wanted == 'F' && FACETS.contains(node.text));
    }
    Grammar construct = of(node.op == Op.OTHER ? node.text : node.op.keyword);
    char found =
        node.op == Op.LITERAL
            ? 'L'
            : construct != null ? construct.sort : node.isAnonymous() ? 'I' : 'N';
    return switch (wanted) {
      case 'P' -> found == 'P' || found == 'R';
      case 'S' -> found == 'V' || found == 'I';
      case 'W' -> found == 'V' || found == 'L';
      default -> found == wanted;
    };
  }
}
