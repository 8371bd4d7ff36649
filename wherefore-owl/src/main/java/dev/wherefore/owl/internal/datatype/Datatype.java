package dev.wherefore.owl.internal.datatype;

import static dev.wherefore.owl.internal.syntax.ValueSpace.BASE64;
import static dev.wherefore.owl.internal.syntax.ValueSpace.BOOLEAN;
import static dev.wherefore.owl.internal.syntax.ValueSpace.DECIMAL;
import static dev.wherefore.owl.internal.syntax.ValueSpace.DOUBLE;
import static dev.wherefore.owl.internal.syntax.ValueSpace.DOUBLE_NAN;
import static dev.wherefore.owl.internal.syntax.ValueSpace.FLOAT;
import static dev.wherefore.owl.internal.syntax.ValueSpace.FLOAT_NAN;
import static dev.wherefore.owl.internal.syntax.ValueSpace.HEX;
import static dev.wherefore.owl.internal.syntax.ValueSpace.INTEGER;
import static dev.wherefore.owl.internal.syntax.ValueSpace.IRRATIONAL;
import static dev.wherefore.owl.internal.syntax.ValueSpace.LOCAL_TIME;
import static dev.wherefore.owl.internal.syntax.ValueSpace.RATIONAL;
import static dev.wherefore.owl.internal.syntax.ValueSpace.STRING;
import static dev.wherefore.owl.internal.syntax.ValueSpace.TAGGED_STRING;
import static dev.wherefore.owl.internal.syntax.ValueSpace.URI;
import static dev.wherefore.owl.internal.syntax.ValueSpace.XML;
import static dev.wherefore.owl.internal.syntax.ValueSpace.ZONED_TIME;

import dev.wherefore.owl.internal.datatype.Interval.Bound;
import dev.wherefore.owl.internal.syntax.DataValues;
import dev.wherefore.owl.internal.syntax.DataValues.Value;
import dev.wherefore.owl.internal.syntax.Fraction;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import dev.wherefore.owl.internal.syntax.ValueSpace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The values of a datatype of the OWL 2 datatype map that meet some facets. */
public final class Datatype {
  /** How far from UTC a time without a zone may be, in seconds. */
  private static final int MAX_OFFSET = 14 * 3600;

  final Map<ValueSpace, Interval> positions = new EnumMap<>(ValueSpace.class);
  final List<String> patterns = new ArrayList<>();
  final List<String> languageRanges = new ArrayList<>();

  private Datatype(String iri) {
    String name = iri.startsWith(Terms.XSD) ? iri.substring(Terms.XSD.length()) : "<" + iri;
    long doubles = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    long floats = Float.floatToIntBits(Float.POSITIVE_INFINITY);
    switch (name) {
      case "<" + Terms.OWL + "real" -> put(Interval.ALL, INTEGER, DECIMAL, RATIONAL, IRRATIONAL);
      case "<" + Terms.OWL + "rational" -> put(Interval.ALL, INTEGER, DECIMAL, RATIONAL);
      case "decimal" -> put(Interval.ALL, INTEGER, DECIMAL);
      case "double" -> {
        put(Interval.from(-1 - doubles).upTo(doubles), DOUBLE);
        put(Interval.from(0).upTo(0), DOUBLE_NAN);
      }
      case "float" -> {
        put(Interval.from(-1 - floats).upTo(floats), FLOAT);
        put(Interval.from(0).upTo(0), FLOAT_NAN);
      }
      case "dateTime" -> put(Interval.ALL, LOCAL_TIME, ZONED_TIME);
      case "dateTimeStamp" -> put(Interval.ALL, ZONED_TIME);
      case "boolean" -> put(Interval.from(0).upTo(1), BOOLEAN);
      case "<" + Terms.RDF + "XMLLiteral" -> put(Interval.ALL, XML);
      case "hexBinary" -> put(Interval.from(0), HEX);
      case "base64Binary" -> put(Interval.from(0), BASE64);
      case "anyURI" -> put(Interval.from(0), URI);
      case "string" -> put(Interval.from(0), STRING);
      case "<" + Terms.RDF + "PlainLiteral" -> put(Interval.from(0), STRING, TAGGED_STRING);
      case "<" + Terms.RDF + "langString" -> put(Interval.from(0), TAGGED_STRING);
      default -> derive(name);
    }
  }

  /** Tells whether OWL 2 gives a datatype its meaning. */
  public static boolean isInMap(String iri) {
    return iri.equals(Terms.RDFS + "Literal") || !new Datatype(iri).positions.isEmpty();
  }

  /**
   * Takes a name or a {@code DatatypeRestriction}. Returns nothing for rdfs:Literal, for what is
   * not in the map, and for a facet or a facet's value that the datatype does not take.
   */
  public static Optional<Datatype> of(Node range) {
    Datatype type = new Datatype((range.op == Op.NAME ? range : range.args[0]).text);
    try {
      require(!type.positions.isEmpty());
      for (int i = 1; i < range.args.length; i += 2) {
        require(range.args[i + 1].op == Op.LITERAL);
        type.restrict(range.args[i].text, DataValues.of(range.args[i + 1]));
      }
      return Optional.of(type);
    } catch (IllegalArgumentException unfit) {
      return Optional.empty();
    }
  }

  /** Tells whether a node is a literal or a restriction by facets that OWL 2 does not allow. */
  public static boolean isIllFormed(Node node) {
    return node.op == Op.LITERAL
        ? DataValues.of(node).kind() == DataValues.Kind.ILL_FORMED
        : node.op == Op.FACETS && of(node).isEmpty();
  }

  private void derive(String name) {
    String shape = DataValues.STRINGS.get(name);
    if (shape != null) {
      put(Interval.from(0), STRING);
      patterns.add(shape);
    }
    String range = DataValues.INTEGERS.get(name);
    if (range != null) {
      put(Interval.ALL, INTEGER);
      String[] ends = range.split("\\.\\.", -1);
      for (int i = 0; i < 2; i++) {
        if (!ends[i].isEmpty()) {
          bound(new Bound(Fraction.of(new BigInteger(ends[i])), i == 0, true));
        }
      }
    }
  }

  private void put(Interval interval, ValueSpace... spaces) {
    Stream.of(spaces).forEach(space -> positions.put(space, interval));
  }

  private boolean has(ValueSpace... spaces) {
    return Stream.of(spaces).anyMatch(positions::containsKey);
  }

  private void bound(Bound bound) {
    positions.replaceAll((space, interval) -> interval.and(bound));
  }

  private void restrict(String facet, Value value) {
    require(value.kind() == DataValues.Kind.KNOWN);
    switch (facet) {
      case Terms.XSD + "minInclusive" -> order(value, true, true);
      case Terms.XSD + "minExclusive" -> order(value, true, false);
      case Terms.XSD + "maxInclusive" -> order(value, false, true);
      case Terms.XSD + "maxExclusive" -> order(value, false, false);
      case Terms.XSD + "minLength" -> length(value, true);
      case Terms.XSD + "maxLength" -> length(value, false);
      case Terms.XSD + "length" -> {
        length(value, true);
        length(value, false);
      }
      case Terms.XSD + "pattern" -> {
        require(has(STRING, TAGGED_STRING, URI) && value.space() == STRING);
        XsdRegex.parse(value.text());
        patterns.add(value.text());
      }
      case Terms.RDF + "langRange" -> {
        require(has(TAGGED_STRING) && value.space() == STRING);
        require(value.text().matches("\\*|[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*+"));
        positions.remove(STRING);
        languageRanges.add(value.text().toLowerCase(Locale.ROOT));
      }
      default -> require(false);
    }
  }

  private void length(Value value, boolean lower) {
    require(has(STRING, TAGGED_STRING, URI, HEX, BASE64));
    require(value.space() == INTEGER && value.position().numerator().signum() >= 0);
    bound(new Bound(value.position(), lower, true));
  }

  private void order(Value value, boolean lower, boolean inclusive) {
    Fraction limit = value.position();
    switch (value.space()) {
      case INTEGER, DECIMAL, RATIONAL -> {
        require(has(INTEGER));
        bound(new Bound(limit, lower, inclusive));
      }
      case DOUBLE, FLOAT -> {
        require(has(value.space()));
        positions.keySet().retainAll(List.of(value.space()));
        // The two zeros are two values, but neither is less than the other.
        boolean zero = limit.equals(Fraction.ZERO) || limit.equals(Fraction.of(-1));
        bound(new Bound(zero ? Fraction.of(lower == inclusive ? -1 : 0) : limit, lower, inclusive));
      }
      case DOUBLE_NAN, FLOAT_NAN -> {
        require(has(value.space() == DOUBLE_NAN ? DOUBLE : FLOAT));
        positions.replaceAll((space, unused) -> Interval.from(1).upTo(0));
      }
      case LOCAL_TIME, ZONED_TIME -> {
        require(has(ZONED_TIME));
        // A time without a zone is before one with a zone only if it is so in every zone.
        Bound across = new Bound(limit.plus(lower ? MAX_OFFSET : -MAX_OFFSET), lower, false);
        Bound alike = new Bound(limit, lower, inclusive);
        positions.replaceAll((space, old) -> old.and(space == value.space() ? alike : across));
      }
      default -> require(false);
    }
  }

  /** Basic filtering of RFC 4647. */
  boolean admitsLanguage(String tag) {
    return languageRanges.stream()
        .allMatch(range -> range.equals("*") || (tag + "-").startsWith(range + "-"));
  }

  private static void require(boolean valid) {
    if (!valid) {
      throw new IllegalArgumentException();
    }
  }
}
