package dev.wherefore.models.internal.feature;

import dev.wherefore.internal.cardinality.Expression;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** Reads FeatureIDE's constraints, and spells each as UVL would. */
final class XmlRules {
  /** From the loosest to the tightest. */
  private static final List<String> OPERATORS =
      List.of("eq", "imp", "disj", "conj", "not", "atmost1", "var");

  private record Term(Expression meaning, String text, int binding) {}

  private final FeatureIdeFile xml;
  private final FeatureModel model;

  XmlRules(FeatureIdeFile xml, FeatureModel model) {
    this.xml = xml;
    this.model = model;
  }

  void readAll(XmlElement section) throws InputException {
    for (XmlElement rule : xml.children(section)) {
      if (!rule.name.equals("rule")) {
        throw xml.unsupported(rule);
      }
      Term term = operands(rule, 1, 0).get(0);
      model.require(term.text(), term.meaning(), xml.place(rule));
    }
  }

  private Term term(XmlElement element, int depth) throws InputException {
    String operator = element.name;
    int binding = OPERATORS.indexOf(operator);
    if (binding < 0) {
      throw xml.unsupported(element);
    }
    if (depth >= Limits.NESTING) {
      throw xml.place(element).error(Limits.tooDeep("an expression"));
    }
    if (operator.equals("var")) {
      return variable(element, binding);
    }
    int arity =
        operator.equals("not") ? 1 : operator.equals("eq") || operator.equals("imp") ? 2 : 0;
    List<Term> terms = operands(element, arity, depth + 1);
    List<Expression> parts = terms.stream().map(Term::meaning).toList();
    Expression first = parts.get(0);
    return switch (operator) {
      case "eq" -> new Term(first.iff(parts.get(1)), joined(terms, " <=> ", binding), binding);
      case "imp" -> new Term(first.implies(parts.get(1)), joined(terms, " => ", binding), binding);
      case "disj" -> new Term(Expression.or(parts), joined(terms, " | ", binding), binding);
      case "conj" -> new Term(Expression.and(parts), joined(terms, " & ", binding), binding);
      case "not" -> new Term(first.opposite(), "!" + joined(terms, "", binding), binding);
      default ->
          new Term(
              Expression.atMost(1, parts), "atmost1(" + joined(terms, ", ", -1) + ")", binding);
    };
  }

  private Term variable(XmlElement element, int binding) throws InputException {
    if (!element.children.isEmpty()) {
      throw xml.unsupported(element.children.get(0));
    }
    Place place = xml.place(element);
    String name = element.text;
    Expression selected = model.selected(name);
    if (selected == null) {
      throw place.error("there is no feature " + Lines.quote(name));
    }
    boolean plain = Character.isLetter(name.charAt(0)) && name.chars().allMatch(UvlLines::isInName);
    return new Term(selected, plain ? name : '"' + name + '"', binding);
  }

  /**
   * FeatureIDE writes a long disjunction as a deep chain of pairs, which is read as one list.
   *
   * @param arity 0 for any number above it
   */
  private List<Term> operands(XmlElement element, int arity, int depth) throws InputException {
    String operator = element.name;
    Place place = xml.place(element);
    boolean associative = operator.equals("disj") || operator.equals("conj");
    List<Term> terms = new ArrayList<>();
    Deque<XmlElement> open = new ArrayDeque<>(xml.children(element));
    while (!open.isEmpty()) {
      XmlElement child = open.pop();
      if (associative && child.name.equals(operator)) {
        List<XmlElement> inner = xml.children(child);
        for (int i = inner.size() - 1; i >= 0; i--) {
          open.push(inner.get(i));
        }
      } else {
        terms.add(term(child, depth));
      }
    }
    if (arity == 0 ? terms.isEmpty() : terms.size() != arity) {
      String needed = arity == 0 ? "an operand" : arity == 1 ? "one operand" : "two operands";
      throw place.error("<" + operator + "> needs " + needed + ", but has " + terms.size());
    }
    return terms;
  }

  private static String joined(List<Term> terms, String sign, int binding) {
    return terms.stream()
        .map(term -> term.binding() > binding ? term.text() : "(" + term.text() + ")")
        .collect(Collectors.joining(sign));
  }
}
