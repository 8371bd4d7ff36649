package dev.wherefore.owl.internal.syntax;

import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells which literals denote the same value in the OWL 2 datatype map. */
public final class DataValues {
  /** How much is known of a literal's value. */
  public enum Kind {
    KNOWN,
    /** OWL 2 does not define its datatype, so another spelling may have the same value. */
    OPAQUE,
    /** Its text is no value of its datatype. */
    ILL_FORMED
  }

  /**
   * Known values are the same exactly if these are equal. Any other has its spelling as text.
   *
   * @param text what tells apart the values at one position, such as the characters of a string
   * @param language in lower case, and empty if there is none
   */
  public record Value(
      Kind kind, ValueSpace space, Fraction position, String text, String language) {}

  /** By integer type: its least and greatest value, each empty if there is none. */
  public static final Map<String, String> INTEGERS =
      Map.ofEntries(
          Map.entry("integer", ".."),
          Map.entry("nonNegativeInteger", "0.."),
          Map.entry("positiveInteger", "1.."),
          Map.entry("nonPositiveInteger", "..0"),
          Map.entry("negativeInteger", "..-1"),
          Map.entry("long", "-9223372036854775808..9223372036854775807"),
          Map.entry("int", "-2147483648..2147483647"),
          Map.entry("short", "-32768..32767"),
          Map.entry("byte", "-128..127"),
          Map.entry("unsignedLong", "0..18446744073709551615"),
          Map.entry("unsignedInt", "0..4294967295"),
          Map.entry("unsignedShort", "0..65535"),
          Map.entry("unsignedByte", "0..255"));

  /** The characters of XML names other than the colon, as the inside of a character class. */
  public static final String NAME_START =
      "A-Z_a-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D"
          + "\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD"
          + "\uD800\uDC00-\uDB7F\uDFFF";

  public static final String NAME_PART = NAME_START + "\\-.0-9\u00B7\u0300-\u036F\u203F\u2040";

  /** By type derived from string: a pattern that XML Schema and Java read alike. */
  public static final Map<String, String> STRINGS =
      Map.of(
          "normalizedString",
          "[^\t\r\n]*",
          "token",
          "([^\t\r\n ]+( [^\t\r\n ]+)*)?",
          "language",
          "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*",
          "Name",
          "[:" + NAME_START + "][:" + NAME_PART + "]*",
          "NCName",
          "[" + NAME_START + "][" + NAME_PART + "]*",
          "NMTOKEN",
          "[:" + NAME_PART + "]+");

  private static final Map<String, Pattern> SHAPES = new ConcurrentHashMap<>();
  private static final String INTEGER = "[+-]?\\d+";
  private static final String DECIMAL = "[+-]?(\\d+(\\.\\d*)?|\\.\\d+)";

  /** OWL API spells what overflows as Java does. */
  private static final String FLOATING = DECIMAL + "([eE][+-]?\\d+)?|[+-]?(INF|Infinity)|NaN";

  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(-?(?:0\\d{3}|[1-9]\\d{3,}))-(\\d\\d)-(\\d\\d)T(\\d\\d):([0-5]\\d):([0-5]\\d)(\\.\\d+)?"
              + "(Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?");

  private DataValues() {}

  public static Value of(Node literal) {
    String suffix = literal.text.substring(literal.text.lastIndexOf('"') + 1);
    Kind kind = Kind.OPAQUE;
    try {
      Value value =
          suffix.startsWith("@")
              ? string(lexical(literal), suffix.substring(1))
              : parse(lexical(literal), suffix.substring(suffix.startsWith("^^xsd:") ? 6 : 2));
      if (value != null) {
        return value;
      }
    } catch (IllegalArgumentException | DateTimeException illFormed) {
      kind = Kind.ILL_FORMED;
    }
    return new Value(kind, ValueSpace.STRING, Fraction.ZERO, literal.text, "");
  }

  private static String lexical(Node literal) {
    String lexical = literal.text.substring(1, literal.text.lastIndexOf('"'));
    return lexical.indexOf('\\') < 0 ? lexical : lexical.replaceAll("\\\\([\"\\\\])", "$1");
  }

  /** Returns the IRI of a literal's datatype. */
  public static String datatypeOf(Node literal) {
    String suffix = literal.text.substring(literal.text.lastIndexOf('"') + 1);
    if (suffix.startsWith("@")) {
      return Terms.RDF + "PlainLiteral";
    }
    return suffix.startsWith("^^xsd:")
        ? Terms.XSD + suffix.substring(6)
        : suffix.substring(3, suffix.length() - 1);
  }

  /** Tells whether a literal's text has the same value under another datatype of XML Schema. */
  public static boolean fits(Node literal, String datatype) {
    try {
      return datatype.startsWith(Terms.XSD)
          && of(literal).equals(parse(lexical(literal), datatype.substring(Terms.XSD.length())));
    } catch (IllegalArgumentException | DateTimeException illFormed) {
      return false;
    }
  }

  /** Returns null for a datatype outside the map. */
  private static @Nullable Value parse(String lexical, String type) {
    String trimmed = lexical.trim();
    String range = INTEGERS.get(type);
    if (range != null) {
      return integer(new BigInteger(shaped(trimmed, INTEGER)), range.split("\\.\\.", -1));
    }
    String shape = STRINGS.get(type);
    if (shape != null) {
      // A repeat of a group that may give back recurses, which a long text would not survive.
      return string(shaped(lexical, shape.replace(")*", ")*+")), "");
    }
    return switch (type) {
      case "string" -> string(lexical, "");
      case "<" + Terms.RDF + "PlainLiteral>" -> {
        int at = lexical.lastIndexOf('@');
        yield at < 0
            ? string(lexical, "")
            : string(lexical.substring(0, at), lexical.substring(at + 1));
      }
      case "decimal" -> number(Fraction.ofDecimal(shaped(trimmed, DECIMAL)));
      case "<" + Terms.OWL + "rational>" -> {
        String[] parts = shaped(trimmed, INTEGER + " */ *\\+?0*[1-9]\\d*").split(" */ *", -1);
        yield number(new Fraction(new BigInteger(parts[0]), new BigInteger(parts[1])));
      }
      case "double" -> {
        double value = Double.parseDouble(shaped(trimmed, FLOATING).replace("INF", "Infinity"));
        long bits = Double.doubleToLongBits(value);
        yield Double.isNaN(value)
            ? at(ValueSpace.DOUBLE_NAN, 0, "")
            : at(ValueSpace.DOUBLE, bits < 0 ? bits ^ Long.MAX_VALUE : bits, "");
      }
      case "float" -> {
        float value = Float.parseFloat(shaped(trimmed, FLOATING).replace("INF", "Infinity"));
        int bits = Float.floatToIntBits(value);
        yield Float.isNaN(value)
            ? at(ValueSpace.FLOAT_NAN, 0, "")
            : at(ValueSpace.FLOAT, bits < 0 ? bits ^ Integer.MAX_VALUE : bits, "");
      }
      case "boolean" ->
          at(ValueSpace.BOOLEAN, shaped(trimmed, "true|false|1|0").matches("true|1") ? 1 : 0, "");
      case "hexBinary" -> octets(ValueSpace.HEX, HexFormat.of().parseHex(trimmed));
      case "base64Binary" -> {
        String letters = lexical.replaceAll("\\s", "");
        byte[] octets = Base64.getDecoder().decode(letters);
        require(Base64.getEncoder().encodeToString(octets).equals(letters));
        yield octets(ValueSpace.BASE64, octets);
      }
      case "anyURI" -> at(ValueSpace.URI, trimmed.codePointCount(0, trimmed.length()), trimmed);
      case "dateTime", "dateTimeStamp" -> dateTime(trimmed, type.equals("dateTimeStamp"));
      case "<" + Terms.RDF + "XMLLiteral>" -> at(ValueSpace.XML, 0, XmlValues.canonical(lexical));
      default -> null;
    };
  }

  private static String shaped(String text, String shape) {
    Pattern pattern = SHAPES.get(shape);
    if (pattern == null) {
      pattern = Pattern.compile(shape);
      SHAPES.put(shape, pattern);
    }
    require(pattern.matcher(text).matches());
    return text;
  }

  private static Value at(ValueSpace space, long position, String text) {
    return new Value(Kind.KNOWN, space, Fraction.of(position), text, "");
  }

  private static Value string(String text, String language) {
    return new Value(
        Kind.KNOWN,
        language.isEmpty() ? ValueSpace.STRING : ValueSpace.TAGGED_STRING,
        Fraction.of(text.codePointCount(0, text.length())),
        text,
        language.toLowerCase(Locale.ROOT));
  }

  private static Value octets(ValueSpace space, byte[] octets) {
    return at(space, octets.length, HexFormat.of().formatHex(octets));
  }

  private static Value integer(BigInteger value, String[] range) {
    require(range[0].isEmpty() || value.compareTo(new BigInteger(range[0])) >= 0);
    require(range[1].isEmpty() || value.compareTo(new BigInteger(range[1])) <= 0);
    return number(Fraction.of(value));
  }

  private static Value number(Fraction value) {
    return new Value(Kind.KNOWN, ValueSpace.of(value), value, "", "");
  }

  /** One instant in two time zones is two values in OWL. */
  private static Value dateTime(String text, boolean needsZone) {
    Matcher parts = DATE_TIME.matcher(text);
    require(parts.matches());
    int[] field = new int[7];
    Arrays.setAll(field, i -> i == 0 ? 0 : Integer.parseInt(parts.group(i)));
    Fraction fraction = Fraction.ofDecimal(Objects.requireNonNullElse(parts.group(7), "0"));
    String zone = parts.group(8);
    require(zone != null || !needsZone);
    require(
        field[4] < 24
            || (field[4] == 24 && field[5] + field[6] == 0 && fraction.equals(Fraction.ZERO)));
    ZoneOffset offset = zone == null ? ZoneOffset.UTC : ZoneOffset.of(zone);
    long seconds =
        LocalDateTime.of(field[1], field[2], field[3], 0, field[5], field[6])
            .plusHours(field[4])
            .toEpochSecond(offset);
    ValueSpace space = zone == null ? ValueSpace.LOCAL_TIME : ValueSpace.ZONED_TIME;
    return new Value(Kind.KNOWN, space, fraction.plus(seconds), offset.getId(), "");
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException();
    }
  }
}
