package dev.wherefore.owl.internal.read;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.vocab.OWL2Datatype;

/** Reads the names and class expressions of a question in Manchester syntax. */
class ExpressionParser {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*(['\u2018](?:\\\\.|[^'\u2019\\\\]|['\u2019](?=\\p{L}))*+['\u2019]|\"(?:\\\\.|[^\"\\\\])*+\"[^\\s(){},]*|<[^>]*>|[(){},]|[^\\s(){},]+)");
  private static final Set<String> RESTRICTIONS =
      Set.of("some", "only", "value", "self", "min", "max", "exactly");
  private static final String AFTER_A_CLASS =
      "|[)},]|and|or|that|subclassof|equivalentto|disjointwith|disjointunionof|haskey";

  final Ontology ontology;
  final Terms terms;
  private final Names names;
  final List<String> tokens = new ArrayList<>();
  int at;
  private int depth;

  ExpressionParser(String text, Ontology ontology) {
    this.ontology = ontology;
    terms = ontology.terms;
    names = new Names(ontology);
    for (Matcher token = TOKEN.matcher(text.replace('\u00a0', ' ')); token.find(); ) {
      tokens.add(token.group(1));
    }
  }

  static String unquoted(String cell) {
    String text = cell.replace('\u00a0', ' ').strip();
    boolean quoted =
        text.length() > 1
            && "'\"\u2018".indexOf(text.charAt(0)) >= 0
            && "'\"\u2019".indexOf(text.charAt(text.length() - 1)) >= 0;
    return quoted ? text.substring(1, text.length() - 1).replace("\\'", "'") : text;
  }

  boolean isA(int ahead, char sort) {
    return at + ahead < tokens.size() && names.has(unquoted(tokens.get(at + ahead)), sort);
  }

  boolean isNew(int ahead) {
    return at + ahead < tokens.size() && names.isNew(tokens.get(at + ahead));
  }

  Node[] separated(Supplier<Node> operand) {
    List<Node> operands = new ArrayList<>(List.of(operand.get()));
    while (keyword(0).equals(",")) {
      at++;
      operands.add(operand.get());
    }
    return operands.toArray(new Node[0]);
  }

  Node union() {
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

  Node property() {
    if (!keyword(0).equals("inverse")) {
      return name('R');
    }
    at++;
    boolean bracketed = keyword(0).equals("(");
    at += bracketed ? 1 : 0;
    Node inverse = terms.of(Op.INVERSE, name('R'));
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
    if (isData(property)) {
      return switch (word) {
        case "value" -> terms.of(Op.DATA_VALUE, property, literal());
        case "some" -> terms.of(Op.DATA_SOME, property, datatype());
        case "only" -> terms.of(Op.DATA_ALL, property, datatype());
        case "self" -> throw new IllegalArgumentException("a data property cannot have Self");
        default -> cardinality(word, property);
      };
    }
    return switch (word) {
      case "some" -> terms.of(Op.SOME, property, primary());
      case "only" -> terms.of(Op.ALL, property, primary());
      case "value" -> terms.of(Op.VALUE, property, name('I'));
      case "self" -> terms.of(Op.SELF, property);
      default -> cardinality(word, property);
    };
  }

  private Node cardinality(String word, Node property) {
    if (!keyword(0).matches("\\d{1,9}")) {
      throw unexpected("a number");
    }
    Node number = terms.number(Integer.parseInt(tokens.get(at++)));
    boolean qualified = !keyword(0).matches(AFTER_A_CLASS);
    if (isData(property)) {
      return terms.of(
          word.equals("min") ? Op.DATA_MIN : word.equals("max") ? Op.DATA_MAX : Op.DATA_EXACT,
          number,
          property,
          qualified ? datatype() : terms.name(Terms.RDFS + "Literal"));
    }
    return terms.of(
        word.equals("min") ? Op.MIN : word.equals("max") ? Op.MAX : Op.EXACT,
        number,
        property,
        qualified ? primary() : terms.thing);
  }

  static boolean isData(Node property) {
    return property.isUsedAs('D') && !property.isUsedAs('R');
  }

  /** Reads a datatype by its name, or a list of values. */
  Node datatype() {
    if (keyword(0).equals("{")) {
      at++;
      Node values = terms.of(Op.DATA_ONE_OF, separated(this::literal));
      expect("}");
      return values;
    }
    String word = at < tokens.size() ? tokens.get(at) : "";
    for (OWL2Datatype type : OWL2Datatype.values()) {
      if (word.equals(type.getShortForm())
          || word.equals(type.getPrefixedName())
          || word.equals(type.getIRI().toQuotedString())) {
        at++;
        return terms.name(type.getIRI().toString(), 'T');
      }
    }
    if (word.contains("[")) {
      throw new IllegalArgumentException("a question takes no facets, as in " + word);
    }
    return name('T');
  }

  Node literal() {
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

  Node name(char sort) {
    if (at >= tokens.size() || tokens.get(at).matches("[(){},]")) {
      throw unexpected("a name");
    }
    return isNew(0) && sort != 'T'
        ? names.introduce(tokens.get(at++), sort)
        : names.find(unquoted(tokens.get(at++)), sort);
  }

  String keyword(int ahead) {
    String token = at + ahead < tokens.size() ? tokens.get(at + ahead) : "";
    return token.toLowerCase(Locale.ROOT).replaceAll("(?<=.):$", "");
  }

  void expect(String token) {
    if (!keyword(0).equals(token)) {
      throw unexpected(token.isEmpty() ? "the end" : "'" + token + "'");
    }
    at++;
  }

  IllegalArgumentException unexpected(String expected) {
    String found = at < tokens.size() ? "'" + tokens.get(at) + "'" : "the end";
    return new IllegalArgumentException("expected " + expected + ", found " + found);
  }
}
