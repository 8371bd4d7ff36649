package dev.wherefore.owl.internal.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The constructs of OWL 2's functional syntax and of rules, each with its keyword, its sort and the
 * sorts of its arguments. Those after a slash may be repeated, or left out.
 *
 * <p>The sorts are Class expression, Role, Data property, Individual, Literal, daTa range, Number,
 * Facet, aXiom, Atom, Variable, Body, Head and Key list. P is a role or a chain, S an individual or
 * a variable, W a literal or a variable, and k any property. c, t and n are a named class, a
 * datatype and any name.
 */
public enum Op {
  /** An entity. Its text is its IRI. */
  NAME("", 'n', ""),
  /** Its text is its functional syntax. */
  LITERAL("", 'L', ""),

  // What the EL engine does not know

  /** An individual without an IRI. Its text is its label. */
  ANONYMOUS("", 'I', ""),
  /** Its text is a cardinality. */
  NUMBER("", 'N', ""),
  /** What a file holds outside OWL 2, or with too few operands. Its text is its keyword. */
  UNKNOWN("", '?', ""),
  ALL("ObjectAllValuesFrom", 'C', "RC"),
  MIN("ObjectMinCardinality", 'C', "NRC"),
  MAX("ObjectMaxCardinality", 'C', "NRC"),
  EXACT("ObjectExactCardinality", 'C', "NRC"),
  DATA_SOME("DataSomeValuesFrom", 'C', "DT"),
  DATA_ALL("DataAllValuesFrom", 'C', "DT"),
  DATA_MIN("DataMinCardinality", 'C', "NDT"),
  DATA_MAX("DataMaxCardinality", 'C', "NDT"),
  DATA_EXACT("DataExactCardinality", 'C', "NDT"),
  INVERSE("ObjectInverseOf", 'R', "R"),
  DATA_AND("DataIntersectionOf", 'T', "T/T"),
  DATA_OR("DataUnionOf", 'T', "T/T"),
  DATA_NOT("DataComplementOf", 'T', "T"),
  DATA_ONE_OF("DataOneOf", 'T', "L/L"),
  FACETS("DatatypeRestriction", 'T', "t/FL"),
  DISJOINT_ROLES("DisjointObjectProperties", 'X', "R/R"),
  INVERSE_ROLES("InverseObjectProperties", 'X', "RR"),
  FUNCTIONAL("FunctionalObjectProperty", 'X', "R"),
  INVERSE_FUNCTIONAL("InverseFunctionalObjectProperty", 'X', "R"),
  IRREFLEXIVE("IrreflexiveObjectProperty", 'X', "R"),
  SYMMETRIC("SymmetricObjectProperty", 'X', "R"),
  ASYMMETRIC("AsymmetricObjectProperty", 'X', "R"),
  SUB_DATA("SubDataPropertyOf", 'X', "DD"),
  EQUIVALENT_DATA("EquivalentDataProperties", 'X', "D/D"),
  DISJOINT_DATA("DisjointDataProperties", 'X', "D/D"),
  DATA_DOMAIN("DataPropertyDomain", 'X', "DC"),
  DATA_RANGE("DataPropertyRange", 'X', "DT"),
  DATA_FUNCTIONAL("FunctionalDataProperty", 'X', "D"),
  DATATYPE("DatatypeDefinition", 'X', "tT"),
  NEGATIVE_FACT("NegativeObjectPropertyAssertion", 'X', "RII"),
  NEGATIVE_DATA_FACT("NegativeDataPropertyAssertion", 'X', "DIL"),
  KEY("HasKey", 'X', "CKK"),
  KEY_LIST("", 'K', "/k"),
  RULE("DLSafeRule", 'X', "BH"),
  BODY("Body", 'B', "/A"),
  HEAD("Head", 'H', "/A"),
  VARIABLE("Variable", 'V', "n"),
  CLASS_ATOM("ClassAtom", 'A', "CS"),
  RANGE_ATOM("DataRangeAtom", 'A', "TW"),
  ROLE_ATOM("ObjectPropertyAtom", 'A', "RSS"),
  DATA_ATOM("DataPropertyAtom", 'A', "DSW"),
  BUILT_IN_ATOM("BuiltInAtom", 'A', "n/W"),
  SAME_ATOM("SameIndividualAtom", 'A', "SS"),
  DIFFERENT_ATOM("DifferentIndividualsAtom", 'A', "SS"),

  // What it knows

  AND("ObjectIntersectionOf", 'C', "C/C"),
  OR("ObjectUnionOf", 'C', "C/C"),
  NOT("ObjectComplementOf", 'C', "C"),
  ONE_OF("ObjectOneOf", 'C', "I/I"),
  SOME("ObjectSomeValuesFrom", 'C', "RC"),
  VALUE("ObjectHasValue", 'C', "RI"),
  SELF("ObjectHasSelf", 'C', "R"),
  DATA_VALUE("DataHasValue", 'C', "DL"),
  CHAIN("ObjectPropertyChain", 'P', "R/R"),
  SUB_CLASS("SubClassOf", 'X', "CC"),
  EQUIVALENT("EquivalentClasses", 'X', "C/C"),
  DISJOINT("DisjointClasses", 'X', "C/C"),
  DISJOINT_UNION("DisjointUnion", 'X', "cC/C"),
  SUB_ROLE("SubObjectPropertyOf", 'X', "PR"),
  EQUIVALENT_ROLES("EquivalentObjectProperties", 'X', "R/R"),
  TRANSITIVE("TransitiveObjectProperty", 'X', "R"),
  REFLEXIVE("ReflexiveObjectProperty", 'X', "R"),
  DOMAIN("ObjectPropertyDomain", 'X', "RC"),
  RANGE("ObjectPropertyRange", 'X', "RC"),
  TYPE("ClassAssertion", 'X', "CI"),
  FACT("ObjectPropertyAssertion", 'X', "RII"),
  DATA_FACT("DataPropertyAssertion", 'X', "DIL"),
  SAME("SameIndividual", 'X', "I/I"),
  DIFFERENT("DifferentIndividuals", 'X', "I/I");

  private static final Map<String, Op> BY_KEYWORD = new HashMap<>();

  static {
    for (Op op : values()) {
      BY_KEYWORD.put(op.keyword, op);
    }
    BY_KEYWORD.put("", KEY_LIST);
  }

  public final String keyword;
  public final char sort;
  private final String fixed;
  private final String repeated;

  Op(String keyword, char sort, String signature) {
    this.keyword = keyword;
    this.sort = sort;
    int slash = signature.indexOf('/');
    fixed = slash < 0 ? signature : signature.substring(0, slash);
    repeated = slash < 0 ? "" : signature.substring(slash + 1);
  }

  /** Returns null if no construct has this keyword. That of a key's list is empty. */
  public static @Nullable Op byKeyword(String keyword) {
    return BY_KEYWORD.get(keyword);
  }

  public boolean takes(int arguments) {
    int more = arguments - fixed.length();
    return more == 0 || (more > 0 && !repeated.isEmpty() && more % repeated.length() == 0);
  }

  /** Returns the letter of an argument in the signature. */
  public char wanted(int argument) {
    int more = argument - fixed.length();
    return more < 0 ? fixed.charAt(argument) : repeated.charAt(more % repeated.length());
  }

  /** Returns the sort of a name or literal as an argument, or X if that is no entity. */
  public char sortOf(int argument) {
    return switch (wanted(argument)) {
      case 'C', 'c' -> 'C';
      case 'R', 'P' -> 'R';
      case 'I', 'S' -> 'I';
      case 'T', 't' -> 'T';
      case 'D' -> 'D';
      case 'L' -> 'L';
      default -> 'X';
    };
  }

  boolean isForeign() {
    return compareTo(LITERAL) > 0 && compareTo(AND) < 0;
  }

  /** Tells whether its operands are a set that is stored in the order in which they were made. */
  boolean isSet() {
    return !isForeign() && !repeated.isEmpty() && this != CHAIN && this != DISJOINT_UNION;
  }

  public boolean isAxiom() {
    return sort == 'X';
  }

  public boolean isCardinality() {
    return fixed.startsWith("N");
  }

  /** Tells whether a property is among its arguments, and is a data property. */
  public boolean isOnData() {
    return fixed.indexOf('D') >= 0;
  }

  /** Tells whether OWL 2 DL allows it no property that is transitive or follows from a chain. */
  public boolean needsSimpleRole() {
    return switch (this) {
      case SELF,
          MIN,
          MAX,
          EXACT,
          DISJOINT_ROLES,
          FUNCTIONAL,
          INVERSE_FUNCTIONAL,
          IRREFLEXIVE,
          ASYMMETRIC ->
          true;
      default -> false;
    };
  }

  /** Tells whether it is an atom of a rule that holds only where its first argument does. */
  public boolean isEntityAtom() {
    return this == CLASS_ATOM || this == ROLE_ATOM || this == DATA_ATOM;
  }
}
