package dev.wherefore.internal.read.xcsp;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Source;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Reads XCSP3-core. A constraint, a member of a group and a window of a slide are one item each.
 */
public final class XcspParser {
  private final Lines lines;
  private final boolean statementsOnly;
  private final ConstraintModel.Builder model = ConstraintModel.builder();
  private final Names names = new Names(model);
  private int line;

  private XcspParser(Lines lines, boolean statementsOnly) {
    this.lines = lines;
    this.statementsOnly = statementsOnly;
  }

  /** With {@code statementsOnly}, a group or a slide is one item. */
  public static ConstraintModel read(Lines lines, boolean statementsOnly) throws InputException {
    XmlElement root = XmlElement.read(lines::next, lines.file(), Limits.NESTING);
    if (!root.name.equals("instance")
        || !root.attribute("format").equals("XCSP3")
        || sections(root, "variables").isEmpty()) {
      throw lines.error(root.line, "expected <instance format=\"XCSP3\"> with <variables>");
    }
    if (!List.of("", "CSP", "COP").contains(root.attribute("type"))) {
      throw lines.error(
          root.line, "instances of type " + root.attribute("type") + " are not supported");
    }
    Outline.normalize(root, lines);
    XcspParser parser = new XcspParser(lines, statementsOnly);
    try {
      return parser.instance(root);
    } catch (IllegalArgumentException refused) {
      throw lines.error(parser.line, String.valueOf(refused.getMessage()));
    } catch (StackOverflowError deep) {
      throw lines.error(parser.line, "this is nested too deeply for the thread's stack");
    }
  }

  private static List<XmlElement> sections(XmlElement root, String name) {
    return root.children.stream().filter(section -> section.name.equals(name)).toList();
  }

  private ConstraintModel instance(XmlElement root) {
    for (XmlElement section : root.children) {
      line = section.line;
      if (!section.name.equals("variables") && !section.name.equals("constraints")) {
        throw Words.expected("<variables> or <constraints>", section.tag());
      }
    }
    for (XmlElement section : sections(root, "variables")) {
      for (XmlElement declaration : section.children) {
        line = declaration.line;
        names.declare(declaration);
      }
    }
    List<XmlElement> constraints =
        sections(root, "constraints").stream()
            .flatMap(section -> section.children.stream())
            .toList();
    if (constraints.isEmpty()) {
      lines.warn(0, "the file holds no constraints");
    }
    addAll(constraints, "");
    return model.build();
  }

  private void addAll(List<XmlElement> elements, String outerNote) {
    for (XmlElement element : elements) {
      line = element.line;
      String own = element.attribute(element.attribute("note").isEmpty() ? "id" : "note");
      String note = own.isEmpty() ? outerNote : own + ": ";
      if (element.name.equals("block")) {
        addAll(element.children, note);
        continue;
      }
      List<Member> members =
          switch (element.name) {
            case "group" -> group(element);
            case "slide" -> slide(element);
            default -> List.of(member(new Template(element), List.of()));
          };
      boolean repeats = element.name.equals("group") || element.name.equals("slide");
      if (repeats && !statementsOnly) {
        members.forEach(member -> add(note + member.text(), member.line(), member.meaning()));
      } else if (!members.isEmpty()) {
        String text = members.get(0).text() + (members.size() > 1 ? ", ..." : "");
        add(
            own.isEmpty() ? note + text : own,
            element.line,
            Expr.all(members.stream().map(Member::meaning).toList()));
      }
    }
  }

  private record Member(String text, int line, Expr meaning) {}

  private void add(String name, int at, Expr meaning) {
    model.soft(name, BigDecimal.ONE, Source.of(lines.file(), at), meaning);
  }

  private List<Member> group(XmlElement group) {
    Words.require(!group.children.isEmpty(), "a <group> needs a template");
    Template template = new Template(group.children.get(0));
    List<Member> members = new ArrayList<>();
    boolean warned = template.takesRest;
    for (XmlElement args : group.children.subList(1, group.children.size())) {
      line = args.line;
      if (!args.name.equals("args") || !args.children.isEmpty()) {
        throw Words.expected("<args> with text", args.tag());
      }
      List<String> arguments = names.list(args.text);
      if (arguments.size() > template.numbered && !warned) {
        lines.warn(
            line,
            "the template uses "
                + template.numbered
                + " of these "
                + arguments.size()
                + " arguments");
        warned = true;
      }
      members.add(member(template, arguments));
    }
    return members;
  }

  private List<Member> slide(XmlElement slide) {
    Slide windows = new Slide(slide, names);
    return windows.arguments().stream().map(window -> member(windows.template, window)).toList();
  }

  private Member member(Template template, List<String> arguments) {
    Function<Parts, Expr> kind = kind(template.element);
    Parts parts = new Parts(template, arguments, names);
    Expr meaning = kind.apply(parts);
    parts.requireAllTaken();
    return new Member(parts.describe(), line, meaning);
  }

  private Function<Parts, Expr> kind(XmlElement constraint) {
    return switch (constraint.name) {
      case "intension" -> this::intension;
      case "extension" -> Languages::extension;
      case "instantiation" -> Languages::instantiation;
      case "regular" -> Languages::regular;
      case "mdd" -> Languages::mdd;
      case "allDifferent" -> Comparisons::allDifferent;
      case "allEqual" -> Comparisons::allEqual;
      case "ordered" -> Comparisons::ordered;
      case "lex" -> Comparisons::lex;
      case "precedence" -> Comparisons::precedence;
      case "sum" -> Counting::sum;
      case "count" -> Counting::count;
      case "nValues" -> Counting::nValues;
      case "cardinality" -> Counting::cardinality;
      case "knapsack" -> Counting::knapsack;
      case "flow" -> Counting::flow;
      case "binPacking" -> Counting::binPacking;
      case "maximum", "minimum", "maximumArg", "minimumArg" -> Connections::extreme;
      case "element" -> Connections::element;
      case "channel" -> Connections::channel;
      case "circuit" -> Connections::circuit;
      case "noOverlap" -> Scheduling::noOverlap;
      case "cumulative" -> Scheduling::cumulative;
      case "stretch" -> Scheduling::stretch;
      case "clause" -> parts -> Expr.any(parts.numbers("list"));
      default ->
          throw new IllegalArgumentException(
              "the constraint "
                  + constraint.tag()
                  + " is not supported here; those of XCSP3-core are");
    };
  }

  private Expr intension(Parts parts) {
    Expr meaning = Intension.parse(parts.text("function"), names);
    Words.require(!names.isSymbolic(meaning), "a symbolic value is not true or false");
    return meaning;
  }
}
