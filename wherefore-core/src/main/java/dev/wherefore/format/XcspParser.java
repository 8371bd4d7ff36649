package dev.wherefore.format;

import dev.wherefore.internal.encoding.Circuit;
import dev.wherefore.internal.encoding.Quantity;
import dev.wherefore.internal.input.Lines;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.reduction.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xcsp.common.Types.TypeVar;
import org.xcsp.common.domains.Domains.DomBasic;
import org.xcsp.common.domains.Values.IntegerEntity;
import org.xcsp.parser.XParser;
import org.xcsp.parser.entries.ParsingEntry.CEntry;
import org.xcsp.parser.entries.ParsingEntry.VEntry;
import org.xcsp.parser.entries.XConstraints.XBlock;
import org.xcsp.parser.entries.XConstraints.XCtr;
import org.xcsp.parser.entries.XConstraints.XGroup;
import org.xcsp.parser.entries.XVariables.XArray;
import org.xcsp.parser.entries.XVariables.XVar;

/** Reads XCSP3 with xcsp3-tools. Each constraint, and each member of a group, is one item. */
final class XcspParser {
  private final Lines lines;
  private final Circuit circuit = new Circuit();
  private final XcspConstraints meaning = new XcspConstraints(circuit);
  private final Formula.Builder formula = Formula.builder();
  private final List<int[]> choices = new ArrayList<>();
  private final IdentityHashMap<Element, XcspTable> tables = new IdentityHashMap<>();
  private int items;
  private int line;

  XcspParser(Lines lines) throws InputException {
    this.lines = lines;
    Document document = XmlLines.read(lines);
    Element root = document.getDocumentElement();
    Node variables = root.getElementsByTagName("variables").item(0);
    if (!root.getTagName().equals("instance")
        || !root.getAttribute("format").equals("XCSP3")
        || variables == null) {
      throw lines.error(
          XmlLines.line(root), "expected <instance format=\"XCSP3\"> with <variables>");
    }
    if (!List.of("", "CSP", "COP").contains(root.getAttribute("type"))) {
      throw lines.error(
          XmlLines.line(root),
          "instances of type " + root.getAttribute("type") + " are not supported");
    }
    XcspDocument.normalize(root, lines);
    Node constraints = root.getElementsByTagName("constraints").item(0);
    List<Element> elements = constraints == null ? List.of() : XmlLines.children(constraints);
    if (elements.isEmpty()) {
      lines.warn(0, "the file holds no constraints");
    }
    try {
      elements.forEach(this::readText);
      List<Element> declarations = XmlLines.children(variables);
      declarations.forEach(this::checkSize);
      XParser parser = parse(document, declarations, elements);
      for (int i = 0; i < parser.vEntries.size(); i++) {
        line = XmlLines.line(declarations.get(i));
        declare(parser.vEntries.get(i));
      }
      addAll(parser.cEntries, elements, "");
    } catch (IllegalArgumentException | ArithmeticException refused) {
      throw lines.error(line, String.valueOf(refused.getMessage()));
    } catch (RuntimeException | StackOverflowError wrong) {
      throw lines.error(line, "the arguments do not fit this constraint");
    }
  }

  Formula formula() {
    circuit.definitions().forEach(formula::hard);
    return formula.variables(circuit.variables()).build();
  }

  /** The reduction makes each variable take one value, so it needs no clauses for that. */
  Problem problem() {
    Set<int[]> ofChoices = Collections.newSetFromMap(new IdentityHashMap<>());
    ofChoices.addAll(
        circuit.definitionsOf(choices.stream().flatMapToInt(Arrays::stream).toArray()));
    circuit.definitions().stream()
        .filter(clause -> !ofChoices.contains(clause))
        .forEach(formula::hard);
    return Problem.csp(formula.variables(circuit.variables()).build(), choices);
  }

  /** The library allocates an array as soon as it reads its size. */
  private void checkSize(Element declaration) {
    line = XmlLines.line(declaration);
    double size = 1;
    for (Matcher digits = Pattern.compile("\\d+").matcher(declaration.getAttribute("size"));
        digits.find(); ) {
      size *= Double.parseDouble(digits.group());
    }
    circuit.spend((long) Math.min(10 * size, 1e15));
  }

  /** Checks the expressions, and parses the tables, which it leaves empty for the library. */
  private void readText(Element element) {
    List<Element> children = XmlLines.children(element);
    if (element.getTagName().equals("extension")) {
      Element tuples = children.get(1);
      line = XmlLines.line(tuples);
      tables.put(element, XcspTable.parse(tuples.getTextContent()));
      tuples.setTextContent("");
    } else if (List.of("intension", "condition").contains(element.getTagName())) {
      line = XmlLines.line(element);
      XcspText.checkExpression(element.getTextContent());
    } else {
      children.forEach(this::readText);
    }
  }

  /**
   * The library names no place when it fails, so the first element at fault is found by halving.
   */
  private XParser parse(Document document, List<Element> declarations, List<Element> constraints)
      throws InputException {
    XParser whole = attempt(document);
    if (whole != null) {
      return whole;
    }
    List<Element> all = Stream.concat(declarations.stream(), constraints.stream()).toList();
    List<Node> parents = all.stream().map(Node::getParentNode).toList();
    int good = 0;
    for (int bad = all.size(); bad - good > 1; ) {
      int middle = (good + bad) >>> 1;
      all.subList(middle, bad).forEach(element -> element.getParentNode().removeChild(element));
      if (attempt(document) == null) {
        bad = middle;
      } else {
        good = middle;
        IntStream.range(middle, bad).forEach(i -> parents.get(i).appendChild(all.get(i)));
      }
    }
    Element wrong = all.isEmpty() ? document.getDocumentElement() : all.get(good);
    throw lines.error(
        XmlLines.line(wrong),
        "this <" + wrong.getTagName() + "> is not valid XCSP3, or uses an undeclared variable");
  }

  private static @Nullable XParser attempt(Document document) {
    return Muted.<Optional<XParser>>call(
            () -> {
              try {
                return Optional.of(new XParser(document));
              } catch (Exception | AssertionError | StackOverflowError wrong) {
                return Optional.empty();
              }
            })
        .orElse(null);
  }

  private void declare(VEntry entry) {
    for (XVar variable : entry instanceof XArray array ? array.vars : new XVar[] {(XVar) entry}) {
      if (variable == null) {
        continue;
      }
      if (variable.type != TypeVar.integer) {
        throw new IllegalArgumentException(
            "variables of type " + variable.type + " are not supported");
      }
      LongStream.Builder domain = LongStream.builder();
      for (Object part : ((DomBasic) variable.dom).values) {
        IntegerEntity range = (IntegerEntity) part;
        circuit.spend(
            (long) Math.min(4 * ((double) range.greatest() - (double) range.smallest()), 1e15));
        LongStream.rangeClosed(range.smallest(), range.greatest()).forEach(domain);
      }
      long[] values = domain.build().distinct().toArray();
      if (values.length == 0) {
        throw new IllegalArgumentException(variable.id + " has no values");
      }
      int[] choice = circuit.newChoice(values.length);
      choices.add(choice);
      meaning.declare(variable, Quantity.of(values, choice));
      for (int i = 0; i < values.length; i++) {
        formula.name(choice[i], variable.id + " = " + values[i]);
      }
    }
  }

  private void addAll(List<CEntry> entries, List<Element> elements, String outerNote) {
    for (int i = 0; i < entries.size(); i++) {
      CEntry entry = entries.get(i);
      List<Element> inner = XmlLines.children(elements.get(i));
      String own =
          Stream.of("note", "id")
              .map(elements.get(i)::getAttribute)
              .filter(text -> !text.isBlank())
              .findFirst()
              .orElse("");
      String note = own.isEmpty() ? outerNote : own + ": ";
      if (entry instanceof XBlock block) {
        addAll(block.subentries, inner, note);
      } else if (entry instanceof XGroup group) {
        XCtr template = (XCtr) group.template;
        int used = XcspText.parameters(inner.get(0));
        for (int member = 0; member < group.argss.length; member++) {
          line = XmlLines.line(inner.get(member + 1));
          int given = group.argss[member].length;
          if (given > used) {
            lines.warn(line, "the template uses " + used + " of these " + given + " arguments");
            used = Integer.MAX_VALUE; // One warning will do for a group.
          }
          template.abstraction.concretize(group.argss[member]);
          add(template, inner.get(0), note + XcspConstraints.describe(template));
        }
      } else {
        line = XmlLines.line(elements.get(i));
        add(
            (XCtr) entry,
            elements.get(i),
            own.isEmpty() ? note + XcspConstraints.describe((XCtr) entry) : own);
      }
    }
  }

  private void add(XCtr constraint, Element element, String label) {
    formula.label(++items, label).line(items, line);
    for (int[] clause : circuit.clauses(meaning.of(constraint, tables.get(element)))) {
      formula.group(items, clause);
    }
  }
}
