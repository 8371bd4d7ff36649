package dev.wherefore.owl.internal.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The constructors of OWL's functional syntax that the reasoner looks into, and the leaves.
 *
 * <p>A signature has a letter for each argument: Class, Role, Data property, Individual or Literal.
 * A final + allows more of the last, as a set, and a final * as a list.
 */
public enum Op {
  /** An entity. Its text is its IRI. */
  NAME("", ""),
  /** Its text is its functional syntax. */
  LITERAL("", ""),
  /** Any other construct. Its text is its keyword. */
  OTHER("", ""),
  AND("ObjectIntersectionOf", "C+"),
  OR("ObjectUnionOf", "C+"),
  NOT("ObjectComplementOf", "C"),
  ONE_OF("ObjectOneOf", "I+"),
  SOME("ObjectSomeValuesFrom", "RC"),
  VALUE("ObjectHasValue", "RI"),
  SELF("ObjectHasSelf", "R"),
  DATA_VALUE("DataHasValue", "DL"),
  CHAIN("ObjectPropertyChain", "R*"),
  SUB_CLASS("SubClassOf", "CC"),
  EQUIVALENT("EquivalentClasses", "C+"),
  DISJOINT("DisjointClasses", "C+"),
  DISJOINT_UNION("DisjointUnion", "CC*"),
  SUB_ROLE("SubObjectPropertyOf", "RR"),
  EQUIVALENT_ROLES("EquivalentObjectProperties", "R+"),
  TRANSITIVE("TransitiveObjectProperty", "R"),
  REFLEXIVE("ReflexiveObjectProperty", "R"),
  DOMAIN("ObjectPropertyDomain", "RC"),
  RANGE("ObjectPropertyRange", "RC"),
  TYPE("ClassAssertion", "CI"),
  FACT("ObjectPropertyAssertion", "RII"),
  DATA_FACT("DataPropertyAssertion", "DIL"),
  SAME("SameIndividual", "I+"),
  DIFFERENT("DifferentIndividuals", "I+");

  private static final Map<String, Op> BY_KEYWORD = new HashMap<>();

  static {
    for (Op op : values()) {
      BY_KEYWORD.put(op.keyword, op);
    }
    BY_KEYWORD.remove("");
  }

  public final String keyword;
  private final String letters;
  private final boolean repeats;
  final boolean isSet;

  Op(String keyword, String signature) {
    this.keyword = keyword;
    isSet = signature.endsWith("+");
    repeats = isSet || signature.endsWith("*");
    letters = repeats ? signature.substring(0, signature.length() - 1) : signature;
  }

  /** Returns null for a construct that the reasoner does not look into. */
  public static @Nullable Op byKeyword(String keyword) {
    return BY_KEYWORD.get(keyword);
  }

  /**
   * Returns the sorts of the arguments of another construct, with X for no entity, or none if they
   * do not follow from its keyword. The last one repeats.
   */
  static String lettersOfOther(String keyword) {
    return switch (keyword) {
      case "ObjectAllValuesFrom" -> "RC";
      case "ObjectMinCardinality", "ObjectMaxCardinality", "ObjectExactCardinality" -> "XRC";
      case "DataMinCardinality", "DataMaxCardinality", "DataExactCardinality" -> "XDT";
      case "DataSomeValuesFrom", "DataAllValuesFrom", "DataPropertyRange" -> "DT";
      case "ObjectInverseOf",
          "InverseObjectProperties",
          "DisjointObjectProperties",
          "FunctionalObjectProperty",
          "InverseFunctionalObjectProperty",
          "SymmetricObjectProperty",
          "AsymmetricObjectProperty",
          "IrreflexiveObjectProperty" ->
          "R";
      case "SubDataPropertyOf",
          "EquivalentDataProperties",
          "DisjointDataProperties",
          "FunctionalDataProperty" ->
          "D";
      case "DataPropertyDomain" -> "DC";
      case "HasKey" -> "CX";
      case "ClassAtom" -> "CI";
      case "ObjectPropertyAtom", "NegativeObjectPropertyAssertion" -> "RI";
      case "DataPropertyAtom", "NegativeDataPropertyAssertion" -> "DIX";
      case "SameIndividualAtom", "DifferentIndividualsAtom" -> "I";
      default -> "";
    };
  }

  public boolean takes(int arguments) {
    return arguments == letters.length() || (repeats && arguments > letters.length());
  }

  public char sortOf(int argument) {
    return letters.charAt(Math.min(argument, letters.length() - 1));
  }

  /** Tells whether its operands exclude each other, so that one stated twice excludes itself. */
  boolean keepsApart() {
    return this == DISJOINT || this == DISJOINT_UNION || this == DIFFERENT;
  }

  public boolean isClassExpression() {
    return compareTo(AND) >= 0 && compareTo(DATA_VALUE) <= 0;
  }

  public boolean isAxiom() {
    return compareTo(SUB_CLASS) >= 0;
  }
}
