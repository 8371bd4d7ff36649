package dev.wherefore.internal.read.xcsp;

import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The parts of one constraint. Each is taken once, so that one that is left over can be refused.
 */
final class Parts {
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  final Names names;
  final Template template;
  private final XmlElement element;
  private final List<String> arguments;
  private final List<XmlElement> left;
  private final XmlElement first;

  Parts(Template template, List<String> arguments, Names names) {
    this.names = names;
    this.template = template;
    this.arguments = arguments;
    element = template.element;
    left = new ArrayList<>(element.children);
    if (left.isEmpty()) {
      // The short form, without the tags of its only part.
      XmlElement only =
          new XmlElement(element.name.equals("intension") ? "function" : "list", element.line);
      only.text = element.text;
      left.add(only);
    }
    first = left.get(0);
  }

  String kind() {
    return element.name;
  }

  /** Returns the expression, or the kind of constraint with its first list. */
  String describe() {
    String text = fill(first.text);
    if (first.name.equals("function")) {
      return BLANKS.matcher(text).replaceAll("");
    }
    boolean rows = first.name.equals("matrix") || text.startsWith("(");
    String scope = (rows ? names.matrix(text) : names.list(text)).toString();
    return kind() + "(" + scope.substring(1, scope.length() - 1) + ")";
  }

  boolean has(String name) {
    return left.stream().anyMatch(part -> part.name.equals(name));
  }

  private XmlElement find(String name) {
    for (XmlElement part : left) {
      if (part.name.equals(name) && part.children.isEmpty()) {
        return part;
      }
    }
    throw new IllegalArgumentException(element.tag() + " needs a part <" + name + "> with text");
  }

  /** Returns an attribute of a part that is yet to be taken, or of the constraint itself. */
  String attribute(String part, String key, String... allowed) {
    String value = (part.equals(kind()) ? element : find(part)).attribute(key);
    if (!value.isEmpty() && !List.of(allowed).contains(value)) {
      throw Words.expected(key + " to be " + String.join(" or ", allowed), value);
    }
    return value.isEmpty() ? allowed[0] : value;
  }

  /** Returns the number of the first place in a part that is yet to be taken. */
  long start(String part, String key) {
    String value = find(part).attribute(key);
    return value.isEmpty() ? 0 : Words.integer(value);
  }

  String peek(String name) {
    return fill(find(name).text);
  }

  private String fill(String text) {
    return template.fill(text, arguments, names.expansion);
  }

  String text(String name) {
    String text = peek(name);
    left.remove(find(name));
    return text;
  }

  List<String> words(String name) {
    return names.list(text(name));
  }

  /** Returns terms that are all numbers, or all symbolic. */
  List<Expr> terms(String name) {
    return terms(words(name));
  }

  private List<Expr> terms(List<String> words) {
    List<Expr> terms = words.stream().map(word -> Intension.parse(word, names)).toList();
    Words.require(
        terms.stream().map(names::isSymbolic).distinct().count() < 2,
        "a list cannot mix symbolic values and numbers");
    return terms;
  }

  List<Expr> numbers(String name) {
    return checked(terms(name));
  }

  /** Returns a list that must be as long as another. */
  List<Expr> numbers(String name, int count) {
    List<Expr> numbers = numbers(name);
    Words.require(
        numbers.size() == count, "<" + name + "> has " + numbers.size() + " values for " + count);
    return numbers;
  }

  Expr number(String name) {
    return numbers(name, 1).get(0);
  }

  private List<Expr> checked(List<Expr> terms) {
    Words.require(
        terms.stream().noneMatch(names::isSymbolic), element.tag() + " takes no symbolic values");
    return terms;
  }

  long[] integers(String name) {
    return words(name).stream().mapToLong(Words::integer).toArray();
  }

  List<long[]> tuples(String name) {
    return Words.tuples(text(name), tuple -> tuple.stream().mapToLong(Words::integer).toArray());
  }

  List<List<Expr>> matrix(String name) {
    List<List<Expr>> rows =
        names.matrix(text(name)).stream().map(row -> checked(terms(row))).toList();
    Words.require(!rows.isEmpty(), "<" + name + "> has no row");
    return ofOneLength(rows);
  }

  /** Takes every list that is left. */
  List<List<Expr>> lists() {
    List<List<Expr>> lists = new ArrayList<>();
    do {
      lists.add(numbers("list"));
    } while (has("list"));
    return ofOneLength(lists);
  }

  private static List<List<Expr>> ofOneLength(List<List<Expr>> rows) {
    Words.require(
        rows.stream().allMatch(row -> row.size() == rows.get(0).size()),
        "the rows differ in length");
    return rows;
  }

  List<Condition> conditions(String name) {
    return Words.tuples(text(name), pair -> Condition.parse(pair, names));
  }

  Condition condition() {
    String text = peek("condition");
    List<Condition> all = conditions("condition");
    if (all.size() != 1) {
      throw Words.expected("one condition", text);
    }
    return all.get(0);
  }

  /** Counts the terms of a decomposition before it is made. */
  void spend(int count, int each) {
    names.expansion.add((double) count * each);
  }

  void requireAllTaken() {
    if (!left.isEmpty()) {
      throw new IllegalArgumentException(
          element.tag() + " is not supported with this part " + left.get(0).tag());
    }
  }
}
