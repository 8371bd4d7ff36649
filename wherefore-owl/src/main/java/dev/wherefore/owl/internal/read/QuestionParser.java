package dev.wherefore.owl.internal.read;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a question in Manchester syntax, or a table of them. OWL API's parser would need the whole
 * ontology in its own objects.
 */
public final class QuestionParser {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*(['\u2018](?:\\\\.|[^'\u2019\\\\]|['\u2019](?=\\p{L}))*+['\u2019]|\"(?:\\\\.|[^\"\\\\])*+\"[^\\s(){},]*|<[^>]*>|[(){},]|[^\\s(){},]+)");
  private static final Set<String> RESTRICTIONS =
      Set.of("some", "only", "value", "self", "min", "max", "exactly");
  private static final String AFTER_A_CLASS =
      "|[)},]|and|or|that|subclassof|equivalentto|disjointwith";

  private final Ontology ontology;
  private final Terms terms;
  private final Names names;
  private final List<String> tokens = new ArrayList<>();
  private int at;
  private int depth;

  private QuestionParser(String text, Ontology ontology) {
    this.ontology = ontology;
    terms = ontology.terms;
    names = new Names(ontology);
    for (Matcher token = TOKEN.matcher(text.replace('\u00a0', ' ')); token.find(); ) {
      tokens.add(token.group(1));
    }
  }

  /** Returns the axiom. A text that is none is an {@link IllegalArgumentException}. */
  public static Node parse(String text, Ontology ontology) {
    QuestionParser parser = new QuestionParser(text, ontology);
    Node axiom = parser.axiom();
    parser.expect("");
    return axiom;
  }

  /** Reads a subclass and a superclass from each line. */
  public static List<Node> table(Path file, Ontology ontology, Consumer<String> warnings)
      throws IOException {
    Names names = new Names(ontology);
    // Only words that name no class make a header, so that a misspelt question is still an error.
    Predicate<TwoColumns.Row> isHeader =
        row ->
            Stream.of(row.first(), row.second())
                .allMatch(cell -> !cell.contains(":") && !names.knows(unquoted(cell)));
    return TwoColumns.read(
        file,
        "a subclass and a superclass",
        isHeader,
        row ->
            ontology.terms.of(
                Op.SUB_CLASS,
                names.find(unquoted(row.first()), 'C'),
                names.find(unquoted(row.second()), 'C')),
        warnings);
  }

  private static String unquoted(String cell) {
    String text = cell.replace('\u00a0', ' ').strip();
    boolean quoted =
        text.length() > 1
            && "'\"\u2018".indexOf(text.charAt(0)) >= 0
            && "'\"\u2019".indexOf(text.charAt(text.length() - 1)) >= 0;
    return quoted ? text.substring(1, text.length() - 1).replace("\\'", "'") : text;
  }

  private Node axiom() {
    if (Set.of("type", "types").contains(keyword(1))) {
      Node individual = name('I');
      at++;
      return terms.of(Op.TYPE, union(), individual);
    }
    Node left = union();
    Op op =
        switch (keyword(0)) {
          case "subclassof" -> Op.SUB_CLASS;
          case "equivalentto" -> Op.EQUIVALENT;
          case "disjointwith" -> Op.DISJOINT;
          default -> throw unexpected("SubClassOf, EquivalentTo, DisjointWith or Type");
        };
    at++;
    return terms.of(op, left, union());
  }

  private Node union() {
    return joined(Op.OR, () -> joined(Op.AND, this::primary, "and", "that"), "or");
  }

  private Node joined(Op op, Supplier<Node> operand, String... words) {
    List<Node> operands = new ArrayList<>(List.of(operand.get()));
    while (List.of(words).contains(keyword(0))) {
      at++;
      operands.add(operand.get());
    }
    return operands.size() == 1 && op != Op.ONE_OF
        ? operands.get(0)
        : terms.of(op, operands.toArray(new Node[0]));
  }

  private Node primary() {
    if (++depth > Limits.NESTING) {
      throw new IllegalArgumentException(Limits.tooDeep("an expression"));
    }
    Node primary = nestedPrimary();
    depth--;
    return primary;
  }

  private Node nestedPrimary() {
    String first = keyword(0);
    if (first.equals("not")) {
      at++;
      return terms.of(Op.NOT, primary());
    }
    if (first.equals("(") || first.equals("{")) {
      at++;
      Node inner = first.equals("(") ? union() : joined(Op.ONE_OF, () -> name('I'), ",");
      expect(first.equals("(") ? ")" : "}");
      return inner;
    }
    String second = keyword(1);
    if (!first.equals("inverse") && !RESTRICTIONS.contains(second)) {
      if (!second.matches(AFTER_A_CLASS)) {
        at++;
        throw unexpected("a keyword (a label with spaces needs 'single quotes')");
      }
      return name('C');
    }
    return restriction(property());
  }

  private Node property() {
    if (!keyword(0).equals("inverse")) {
      return name('R');
    }
    at++;
    boolean bracketed = keyword(0).equals("(");
    at += bracketed ? 1 : 0;
    Node inverse = terms.other("ObjectInverseOf", name('R'));
    if (bracketed) {
      expect(")");
    }
    return inverse;
  }

  private Node restriction(Node property) {
    String word = keyword(0);
    if (!RESTRICTIONS.contains(word)) {
      throw unexpected("some, only, value, Self, min, max or exactly");
    }
    at++;
    if (property.isUsedAs('D') && !property.isUsedAs('R')) {
      if (!word.equals("value")) {
        throw new IllegalArgumentException("a data property can only be asked for a value");
      }
      return terms.of(Op.DATA_VALUE, property, literal());
    }
    return switch (word) {
      case "some" -> terms.of(Op.SOME, property, primary());
      case "only" -> terms.other("ObjectAllValuesFrom", property, primary());
      case "value" -> terms.of(Op.VALUE, property, name('I'));
      case "self" -> terms.of(Op.SELF, property);
      default ->
          cardinality(word.equals("min") ? "Min" : word.equals("max") ? "Max" : "Exact", property);
    };
  }

  private Node cardinality(String kind, Node property) {
    if (!keyword(0).matches("\\d{1,9}")) {
      throw unexpected("a number");
    }
    Node number = terms.other(tokens.get(at++));
    boolean qualified = !keyword(0).matches(AFTER_A_CLASS);
    return terms.other(
        "Object" + kind + "Cardinality", number, property, qualified ? primary() : terms.thing);
  }

  private Node literal() {
    String token = at < tokens.size() ? tokens.get(at) : "";
    int quote = token.lastIndexOf('"');
    String type;
    if (quote > 0) {
      at++;
      String lexical = token.substring(1, quote).replaceAll("\\\\(.)", "$1");
      String suffix = token.substring(quote + 1);
      type = suffix.startsWith("^^") ? suffix.substring(2) : "xsd:string";
      int colon = type.indexOf(':') + 1;
      type =
          type.startsWith("<")
              ? type.substring(1, type.length() - 1)
              : ontology.prefixes.getOrDefault(type.substring(0, colon), Terms.XSD)
                  + type.substring(colon);
      return terms.literal(lexical, type, suffix.startsWith("@") ? suffix.substring(1) : "");
    } else if (token.matches("[-+]?\\d+(\\.\\d+)?")) {
      type = token.contains(".") ? "decimal" : "integer";
    } else if (token.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?[fF]")) {
      type = "float";
      token = token.substring(0, token.length() - 1);
    } else if (token.matches("true|false")) {
      type = "boolean";
    } else {
      throw unexpected("a data value");
    }
    at++;
    return terms.literal(token, Terms.XSD + type, "");
  }

  private Node name(char sort) {
    if (at >= tokens.size() || tokens.get(at).matches("[(){},]")) {
      throw unexpected("a name");
    }
    return names.find(unquoted(tokens.get(at++)), sort);
  }

  private String keyword(int ahead) {
    String token = at + ahead < tokens.size() ? tokens.get(at + ahead) : "";
    return token.toLowerCase(Locale.ROOT).replaceAll("(?<=.):$", "");
  }

  private void expect(String token) {
    if (!keyword(0).equals(token)) {
      throw unexpected(token.isEmpty() ? "the end" : "'" + token + "'");
    }
    at++;
  }

  private IllegalArgumentException unexpected(String expected) {
    String found = at < tokens.size() ? "'" + tokens.get(at) + "'" : "the end";
    return new IllegalArgumentException("expected " + expected + ", found " + found);
  }
}
