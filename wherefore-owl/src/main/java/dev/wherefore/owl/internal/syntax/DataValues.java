package dev.wherefore.owl.internal.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Set;

/** Tells which literals denote the same value. */
public final class DataValues {
  private static final Set<String> DECIMALS =
      Set.of(
          ("decimal integer long int short byte nonNegativeInteger positiveInteger nonPositiveInteger"
                  + " negativeInteger unsignedLong unsignedInt unsignedShort unsignedByte")
              .split(" ", -1));
  private static final Set<String> STRINGS =
      Set.of("string", "normalizedString", "token", "language", "Name", "NCName", "NMTOKEN");

  private DataValues() {}

  /** Returns a text that is the same for equal values. An ill-formed literal equals only itself. */
  public static String canonical(Node literal) {
    int quote = literal.text.lastIndexOf('"');
    String lexical = literal.text.substring(1, quote);
    String suffix = literal.text.substring(quote + 1);
    if (suffix.startsWith("@")) {
      return "string " + lexical + suffix.toLowerCase(Locale.ROOT);
    }
    String type = suffix.replaceAll("^\\^\\^(xsd:)?", "");
    String trimmed = lexical.strip();
    try {
      if (DECIMALS.contains(type)) {
        return "decimal " + new BigDecimal(trimmed).stripTrailingZeros();
      }
      if (STRINGS.contains(type)) {
        return "string " + lexical + "@";
      }
      if (type.equals("<" + Terms.RDF + "PlainLiteral>")) {
        int at = lexical.lastIndexOf('@');
        return "string "
            + (at < 0
                ? lexical + "@"
                : lexical.substring(0, at) + lexical.substring(at).toLowerCase(Locale.ROOT));
      }
      if (type.equals("<" + Terms.OWL + "rational>")) {
        return rational(trimmed);
      }
      return switch (type) {
        case "double" -> "double " + Double.parseDouble(trimmed.replace("INF", "Infinity"));
        case "float" -> "float " + Float.parseFloat(trimmed.replace("INF", "Infinity"));
        case "boolean" -> "boolean " + trimmed.replace("1", "true").replace("0", "false");
        case "hexBinary" -> "hex " + trimmed.toUpperCase(Locale.ROOT);
        // One instant in two time zones is two values in OWL.
        case "dateTime", "dateTimeStamp" -> "time " + OffsetDateTime.parse(trimmed);
        default -> literal.text;
      };
    } catch (NumberFormatException | DateTimeParseException illFormed) {
      return literal.text;
    }
  }

  private static String rational(String text) {
    int slash = text.indexOf('/');
    BigInteger top = new BigInteger(text.substring(0, Math.max(0, slash)).strip());
    BigInteger bottom = new BigInteger(text.substring(slash + 1).strip());
    try {
      return "decimal " + new BigDecimal(top).divide(new BigDecimal(bottom)).stripTrailingZeros();
    } catch (ArithmeticException noDecimal) {
      BigInteger common = top.gcd(bottom).max(BigInteger.ONE);
      return "rational " + top.divide(common) + "/" + bottom.divide(common);
    }
  }
}
