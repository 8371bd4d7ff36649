package dev.wherefore.owl.internal.syntax;

import java.math.BigDecimal;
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

  /** Known values are the same exactly if their keys are. Any other has its spelling as key. */
  public record Value(Kind kind, String key) {}

  /** By integer type: its least and greatest value, each empty if there is none. */
  private static final Map<String, String> INTEGERS =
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

  private static final String NAME_START = "\\p{L}_";
  private static final String NAME_PART = "\\p{L}\\p{M}\\p{Nd}_.\\-·";
  private static final Map<String, Pattern> STRINGS =
      Map.of(
          "normalizedString", Pattern.compile("[^\t\r\n]*"),
          "token", Pattern.compile("(?! )(?!.*  )[^\t\r\n]*(?<! )"),
          "language", Pattern.compile("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*"),
          "Name", Pattern.compile("[:" + NAME_START + "][:" + NAME_PART + "]*"),
          "NCName", Pattern.compile("[" + NAME_START + "][" + NAME_PART + "]*"),
          "NMTOKEN", Pattern.compile("[:" + NAME_PART + "]+"));
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(-?\\d{4,})-(\\d\\d)-(\\d\\d)T(\\d\\d):([0-5]\\d):([0-5]\\d)(?:\\.(?=\\d)(\\d*?)0*)?"
              + "(Z|[+-]\\d\\d:\\d\\d)?");

  private DataValues() {}

  public static Value of(Node literal) {
    int quote = literal.text.lastIndexOf('"');
    String lexical = literal.text.substring(1, quote);
    if (lexical.indexOf('\\') >= 0) {
      lexical = lexical.replaceAll("\\\\([\"\\\\])", "$1");
    }
    String suffix = literal.text.substring(quote + 1);
    try {
      String key =
          suffix.startsWith("@")
              ? tagged(lexical + suffix)
              : key(lexical, suffix.substring(suffix.startsWith("^^xsd:") ? 6 : 2));
      return key == null ? new Value(Kind.OPAQUE, literal.text) : new Value(Kind.KNOWN, key);
    } catch (IllegalArgumentException | DateTimeException illFormed) {
      return new Value(Kind.ILL_FORMED, literal.text);
    }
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
    String lexical = literal.text.substring(1, literal.text.lastIndexOf('"'));
    try {
      return datatype.startsWith(Terms.XSD)
          && of(literal).key().equals(key(lexical, datatype.substring(Terms.XSD.length())));
    } catch (IllegalArgumentException | DateTimeException illFormed) {
      return false;
    }
  }

  /** Returns null for a datatype outside the map. */
  private static @Nullable String key(String lexical, String type) {
    String trimmed = lexical.strip();
    String range = INTEGERS.get(type);
    if (range != null) {
      return integer(new BigInteger(trimmed), range.split("\\.\\.", -1));
    }
    Pattern shape = STRINGS.get(type);
    if (shape != null) {
      require(shape.matcher(lexical).matches());
      return tagged(lexical + "@");
    }
    return switch (type) {
      case "string" -> tagged(lexical + "@");
      case "<" + Terms.RDF + "PlainLiteral>" ->
          tagged(lexical.contains("@") ? lexical : lexical + "@");
      case "decimal" -> decimal(new BigDecimal(trimmed));
      case "<" + Terms.OWL + "rational>" -> rational(trimmed);
      case "double" -> "double " + Double.parseDouble(trimmed.replace("INF", "Infinity"));
      case "float" -> "float " + Float.parseFloat(trimmed.replace("INF", "Infinity"));
      case "boolean" -> {
        require(trimmed.matches("true|false|1|0"));
        yield "boolean " + trimmed.matches("true|1");
      }
      case "hexBinary" -> "hex " + Arrays.toString(HexFormat.of().parseHex(trimmed));
      case "base64Binary" ->
          "base64 " + Arrays.toString(Base64.getDecoder().decode(lexical.replaceAll("\\s", "")));
      case "anyURI" -> "uri " + trimmed;
      case "dateTime", "dateTimeStamp" -> dateTime(trimmed, type.equals("dateTimeStamp"));
      case "<" + Terms.RDF + "XMLLiteral>" -> "xml " + XmlValues.canonical(lexical);
      default -> null;
    };
  }

  private static String tagged(String text) {
    int at = text.lastIndexOf('@');
    return "string " + text.substring(0, at) + text.substring(at).toLowerCase(Locale.ROOT);
  }

  private static String integer(BigInteger value, String[] range) {
    require(range[0].isEmpty() || value.compareTo(new BigInteger(range[0])) >= 0);
    require(range[1].isEmpty() || value.compareTo(new BigInteger(range[1])) <= 0);
    return decimal(new BigDecimal(value));
  }

  private static String decimal(BigDecimal value) {
    return "decimal " + value.stripTrailingZeros();
  }

  private static String rational(String text) {
    int slash = text.indexOf('/');
    BigInteger top = new BigInteger(text.substring(0, Math.max(0, slash)).strip());
    BigInteger bottom = new BigInteger(text.substring(slash + 1).strip());
    require(bottom.signum() > 0);
    try {
      return decimal(new BigDecimal(top).divide(new BigDecimal(bottom)));
    } catch (ArithmeticException noDecimal) {
      BigInteger common = top.gcd(bottom);
      return "rational " + top.divide(common) + "/" + bottom.divide(common);
    }
  }

  /** One instant in two time zones is two values in OWL. */
  private static String dateTime(String text, boolean needsZone) {
    Matcher parts = DATE_TIME.matcher(text);
    require(parts.matches());
    int[] field = new int[7];
    Arrays.setAll(field, i -> i == 0 ? 0 : Integer.parseInt(parts.group(i)));
    String fraction = Objects.requireNonNullElse(parts.group(7), "");
    String zone = parts.group(8);
    require(zone != null || !needsZone);
    require(field[4] < 24 || (field[4] == 24 && field[5] + field[6] == 0 && fraction.isEmpty()));
    LocalDateTime time =
        LocalDateTime.of(field[1], field[2], field[3], 0, field[5], field[6]).plusHours(field[4]);
    return "time " + time + " " + fraction + (zone == null ? "" : " " + ZoneOffset.of(zone));
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException();
    }
  }
}
