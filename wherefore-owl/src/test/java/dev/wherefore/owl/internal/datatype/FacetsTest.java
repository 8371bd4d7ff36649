package dev.wherefore.owl.internal.datatype;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.owl.internal.syntax.DataValues;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** Facets against the JDK's XML Schema validator, and the sizes of regions against brute force. */
class FacetsTest {
  /** The JDK follows the names of XML 1.0's fourth edition, which agree with ours on these. */
  private static final String[] CHARACTERS =
      "a b e Z 0 7 é λ 中 _ : - . @ & # ~ < \" ^ $ + \\ ] \t \n \u00A0".split(" ", -1);

  private static final String[] ESCAPES =
      ("\\d \\D \\w \\W \\s \\S \\i \\I \\c \\C \\p{L} \\p{Lu} \\P{Ll} \\p{Nd} \\p{P} \\p{Sc} \\p{Z}"
              + " \\p{IsBasicLatin} \\p{IsGreek} \\P{IsLatin-1Supplement} \\n \\t \\. \\- \\\\ \\] \\^ \\+")
          .split(" ", -1);
  private static final String[] PLAIN = "a b e 0 λ @ & # ~ < \" $ _".split(" ", -1);

  private final Terms terms = new Terms();
  private final Random random = new Random(1);

  @Test
  void patternsMatchWhatTheValidatorAccepts() throws Exception {
    int matches = 0;
    for (int round = 0; round < 400; round++) {
      String pattern = pattern(2);
      Validator validator = validator("string", "pattern", pattern);
      Nfa nfa = new Nfa(List.of(pattern));
      for (int i = 0; i < 25; i++) {
        String text = several(random.nextInt(4), () -> pick(CHARACTERS));
        boolean valid = isValid(validator, text);
        assertEquals(valid, nfa.matching(text).get(0), pattern + " on " + text);
        matches += valid ? 1 : 0;
      }
    }
    assertTrue(matches > 1000, matches + " matches");
  }

  private String pattern(int depth) {
    String branch =
        several(
            1 + random.nextInt(2),
            () -> atom(depth) + pick("", "", "?", "*", "+", "{2}", "{0,2}", "{1,}", "{0}"));
    return random.nextInt(4) == 0 ? branch + "|" + pattern(depth) : branch;
  }

  private String atom(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 5)) {
      case 0 -> pick(PLAIN);
      case 1 -> pick(ESCAPES);
      case 2 -> pick(".", ".", "^", "-");
      case 3 -> group(depth);
      default -> "(" + pattern(depth - 1) + ")";
    };
  }

  private String group(int depth) {
    String parts =
        several(
            1 + random.nextInt(2),
            () -> pick(pick(PLAIN), pick(ESCAPES), "a-z", "0-9", "!-@", ".", "+"));
    boolean subtracts = depth > 0 && random.nextInt(3) == 0;
    return pick("[", "[", "[^")
        + parts
        + (subtracts ? "-" + group(depth - 1) : pick("", "-"))
        + "]";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a",
        "a)",
        "[a",
        "[]",
        "[^]",
        "a**",
        "a+?",
        "*",
        "a{2,1}",
        "a{,2}",
        "[z-a]",
        "[a-\\d]",
        "\\b",
        "\\1",
        "(?:a)",
        "\\p{Xx}",
        "\\p{}",
        "\\p{IsNoSuchBlock}",
        "[a[b]]",
        "a\\"
      })
  void otherDialectsAreRefused(String pattern) {
    assertThrows(SAXException.class, () -> validator("string", "pattern", pattern));
    assertThrows(IllegalArgumentException.class, () -> XsdRegex.parse(pattern));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      decimal      | -1.5 -1 0 0.0 .5 1 1. 1.000000000000000000001 4294967296.5 4294967297
      long         | -9223372036854775808 -1 +0 007 2147483648 9223372036854775807
      double       | -INF -1e308 -1 -0.0 0 4.9e-324 0.1 1 1.0000000000000002 INF
      float        | -INF -1 -0 0.0 1e-45 0.1 16777216 16777217 INF
      dateTime     | 2020-03-01T10:00:00Z 2020-03-01T10:00:00.0004Z 2020-03-01T11:30:00+01:30 \
      2020-03-01T10:00:00 2020-03-01T23:59:59.9999 2020-03-02T00:00:01 2020-02-29T24:00:00Z \
      2020-02-29T19:59:59 2020-03-01T00:00:00-10:00 1582-10-10T00:00:00Z 12020-01-01T00:00:00
      """)
  void boundsHoldWhereTheValidatorSays(String type, String texts) throws Exception {
    for (String limit : texts.split(" +", -1)) {
      for (String facet : List.of("minInclusive", "minExclusive", "maxInclusive", "maxExclusive")) {
        if (!type.equals("long") || !facet.endsWith("Exclusive") || limit.length() < 19) {
          compare(type, facet, literal(limit, type), limit, texts);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "base64Binary, QQ== QUI= QUJD QUJDRA==",
    "hexBinary, 0a 0A0b 000000",
    "string, a é中 abc",
    "anyURI, a a:b a%20"
  })
  void lengthsHoldWhereTheValidatorSays(String type, String texts) throws Exception {
    for (String limit : List.of("0", "1", "2", "3", "4")) {
      for (String facet : List.of("length", "minLength", "maxLength")) {
        compare(type, facet, literal(limit, "integer"), limit, texts);
      }
    }
  }

  private void compare(String type, String facet, Node value, String limit, String texts)
      throws Exception {
    Validator validator = validator(type, facet, limit);
    ValuePartition partition = partition(List.of(restriction(type, facet, value)));
    for (String text : texts.split(" +", -1)) {
      assertEquals(
          isValid(validator, text),
          partition.regionOf(DataValues.of(literal(text, type))).get(0),
          text + " under " + facet + " " + limit);
    }
  }

  @Test
  void regionsOfStringsHaveAsManyAsThereAre() {
    List<String> all = new ArrayList<>(List.of(""));
    for (int i = 0; all.get(i).length() < 5; i++) {
      String shorter = all.get(i);
      Stream.of("a", "b", "e").forEach(letter -> all.add(shorter + letter));
    }
    for (int round = 0; round < 60; round++) {
      ValuePartition partition =
          partition(
              List.of(
                  restriction("string", "pattern", literal("[abe]{0,5}", "string")),
                  restriction("string", "pattern", literal(pattern(1), "string")),
                  restriction("token", "minLength", literal("" + random.nextInt(7), "integer")),
                  restriction("string", "maxLength", literal("" + random.nextInt(7), "integer"))));
      assertSizes(partition, all.stream().map(text -> literal(text, "string")));
    }
  }

  @Test
  void regionsOfNumbersHaveAsManyAsThereAre() {
    for (int round = 0; round < 200; round++) {
      List<Node> types = new ArrayList<>(List.of(terms.name(Terms.XSD + "byte")));
      for (int i = 0; i < 3; i++) {
        types.add(
            restriction(
                pick("decimal", "integer", "unsignedByte", "negativeInteger"),
                pick("minInclusive", "minExclusive", "maxInclusive", "maxExclusive"),
                literal(random.nextInt(9) - 4 + pick("", ".5"), "decimal")));
      }
      assertSizes(
          partition(types),
          Stream.iterate(-128, i -> i < 128, i -> i + 1).map(i -> literal("" + i, "integer")));
    }
  }

  /** Takes all values of the first datatype. */
  private static void assertSizes(ValuePartition partition, Stream<Node> values) {
    Map<BitSet, Long> sizes = new HashMap<>(partition.sizes());
    sizes.keySet().removeIf(region -> !region.get(0));
    assertEquals(
        values.collect(
            Collectors.groupingBy(
                value -> partition.regionOf(DataValues.of(value)), Collectors.counting())),
        sizes);
  }

  private ValuePartition partition(List<Node> ranges) {
    return new ValuePartition(
        ranges.stream().map(range -> Datatype.of(range).orElseThrow()).toList(), () -> {});
  }

  private Node restriction(String type, String facet, Node value) {
    return terms.of(Op.FACETS, terms.name(Terms.XSD + type), terms.name(Terms.XSD + facet), value);
  }

  private Node literal(String text, String type) {
    return terms.literal(text, Terms.XSD + type, "");
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private static String several(int count, Supplier<String> next) {
    return Stream.generate(next).limit(count).collect(Collectors.joining());
  }

  private static Validator validator(String type, String facet, String value) throws SAXException {
    String schema =
        ("<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='v'><simpleType>"
                + "<restriction base='%s'><%s value='%s'/></restriction>"
                + "</simpleType></element></schema>")
            .formatted(type, facet, escaped(value));
    return SchemaFactory.newDefaultInstance().newSchema(source(schema)).newValidator();
  }

  private static boolean isValid(Validator validator, String text) throws IOException {
    try {
      validator.validate(source("<v>" + escaped(text) + "</v>"));
      return true;
    } catch (SAXException invalid) {
      return false;
    }
  }

  private static String escaped(String text) {
    return text.codePoints().mapToObj(code -> "&#" + code + ";").collect(Collectors.joining());
  }

  private static StreamSource source(String xml) {
    return new StreamSource(new StringReader(xml));
  }
}
