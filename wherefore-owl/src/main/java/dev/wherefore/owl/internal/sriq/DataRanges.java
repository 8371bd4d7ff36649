package dev.wherefore.owl.internal.sriq;

import static dev.wherefore.owl.internal.sriq.Saturation.NONE;
import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.el.Rules;
import dev.wherefore.owl.internal.syntax.DataValues;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks the literals and ranges of one data value. It knows datatypes, and no facets. */
final class DataRanges {
  private static final String STRINGS = "normalizedString token language Name NCName NMTOKEN";
  private static final String INTEGERS =
      "long int unsignedLong unsignedInt nonNegativeInteger positiveInteger nonPositiveInteger negativeInteger";

  /** By datatype with more values than any ontology can name: one that includes it, or itself. */
  private static final Map<String, String> AMPLE = new HashMap<>();

  static {
    List.of(STRINGS.split(" ", -1))
        .forEach(type -> AMPLE.put(Terms.XSD + type, Terms.XSD + "string"));
    List.of(INTEGERS.split(" ", -1))
        .forEach(type -> AMPLE.put(Terms.XSD + type, Terms.XSD + "integer"));
    List.of("double", "float", "anyURI", "dateTime", "hexBinary", "base64Binary")
        .forEach(type -> AMPLE.put(Terms.XSD + type, Terms.XSD + type));
    AMPLE.put(Terms.XSD + "dateTimeStamp", Terms.XSD + "dateTime");
    AMPLE.put(Terms.XSD + "string", Terms.RDF + "PlainLiteral");
    AMPLE.put(Terms.RDF + "PlainLiteral", Terms.RDF + "PlainLiteral");
    AMPLE.put(Terms.XSD + "integer", Terms.XSD + "decimal");
    AMPLE.put(Terms.XSD + "decimal", Terms.OWL + "real");
    AMPLE.put(Terms.OWL + "real", Terms.OWL + "real");
  }

  private enum Verdict {
    INSIDE,
    OUTSIDE,
    UNKNOWN
  }

  private DataRanges() {}

  static void check(Element element, Saturation saturation) {
    IntList checks = element.checks;
    for (int i = 0; i < checks.size(); i += 2) {
      Node range = range(checks.get(i), saturation);
      int fact = checks.get(i + 1);
      if (range.op != Op.LITERAL && !AMPLE.containsKey(range.text) && !isCalendar(range.text)) {
        saturation.guess(element, Rules.BOTTOM, Rules.NO_AXIOM, fact, NONE);
      }
      for (int k = 0; k < i; k += 2) {
        Node other = range(checks.get(k), saturation);
        Verdict one = compare(range, other);
        Verdict verdict = one == Verdict.UNKNOWN ? compare(other, range) : one;
        if (verdict == Verdict.OUTSIDE) {
          saturation.derive(element, Rules.BOTTOM, fact, checks.get(k + 1), NONE);
        } else if (verdict == Verdict.UNKNOWN) {
          saturation.guess(element, Rules.BOTTOM, Rules.NO_AXIOM, fact, checks.get(k + 1));
        }
      }
    }
    saturation.clauses.dataTests.forEach(test -> recognise(test, element, saturation));
  }

  private static void recognise(DlClauses.DataTest test, Element element, Saturation saturation) {
    boolean decided = false;
    for (int i = 0; i < element.checks.size(); i += 2) {
      Verdict verdict = compare(range(element.checks.get(i), saturation), test.range());
      if (verdict == Verdict.INSIDE) {
        saturation.derive(element, test.concept(), element.checks.get(i + 1), NONE, NONE);
      }
      // With fewer axioms, only the filler is sure to be there.
      decided |=
          verdict != Verdict.UNKNOWN
              && (!saturation.trace.keepsAll() || element.checks.get(i) == element.filler());
    }
    if (!decided) {
      saturation.guess(element, test.concept(), Rules.NO_AXIOM, NONE, NONE);
    }
  }

  private static Node range(int concept, Saturation saturation) {
    return ((Restriction.Data) requireNonNull(saturation.restriction(concept))).range();
  }

  /** Tells where all values of a literal or range lie in relation to another. */
  private static Verdict compare(Node inner, Node outer) {
    if (inner.equals(outer)) {
      return Verdict.INSIDE;
    }
    if (outer.op == Op.DATA_NOT) {
      Verdict verdict = compare(inner, outer.args[0]);
      return verdict == Verdict.UNKNOWN
          ? verdict
          : verdict == Verdict.INSIDE ? Verdict.OUTSIDE : Verdict.INSIDE;
    }
    if (inner.op == Op.LITERAL) {
      return locate(inner, outer);
    }
    if (!AMPLE.containsKey(inner.text) || !AMPLE.containsKey(outer.text)) {
      return Verdict.UNKNOWN;
    }
    List<String> above = including(inner.text);
    return above.contains(outer.text)
        ? Verdict.INSIDE
        : Collections.disjoint(above, including(outer.text)) ? Verdict.OUTSIDE : Verdict.UNKNOWN;
  }

  private static Verdict locate(Node literal, Node range) {
    if (isCalendar(range.text) && DataValues.datatypeOf(literal).equals(range.text)) {
      return Verdict.INSIDE;
    }
    DataValues.Value value = DataValues.of(literal);
    if (value.kind() != DataValues.Kind.KNOWN) {
      return Verdict.UNKNOWN;
    }
    if (range.op == Op.LITERAL) {
      DataValues.Value other = DataValues.of(range);
      return other.kind() != DataValues.Kind.KNOWN
          ? Verdict.UNKNOWN
          : other.equals(value) ? Verdict.INSIDE : Verdict.OUTSIDE;
    }
    String type = DataValues.datatypeOf(literal);
    if (!AMPLE.containsKey(range.text)
        || !(AMPLE.containsKey(type) || type.equals(Terms.XSD + "boolean"))) {
      return Verdict.UNKNOWN;
    }
    List<String> above = including(type);
    if (above.contains(range.text)) {
      return Verdict.INSIDE;
    }
    if (Collections.disjoint(above, including(range.text))) {
      return Verdict.OUTSIDE;
    }
    return DataValues.fits(literal, range.text) ? Verdict.INSIDE : Verdict.UNKNOWN;
  }

  /** OWL 2 leaves these out, so all that is taken for granted is that they have many values. */
  private static boolean isCalendar(String type) {
    return type.startsWith(Terms.XSD)
        && type.substring(Terms.XSD.length()).matches("date|time|gYear|gYearMonth|duration");
  }

  private static List<String> including(String type) {
    List<String> chain = new ArrayList<>();
    for (String next = type; !chain.contains(next); next = AMPLE.getOrDefault(next, next)) {
      chain.add(next);
    }
    return chain;
  }
}
