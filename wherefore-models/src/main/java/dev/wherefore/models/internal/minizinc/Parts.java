package dev.wherefore.models.internal.minizinc;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a statement into parts that can be dropped one by one. It goes into {@code forall},
 * conjunctions, the branches of {@code if}, and {@code let} over parameters. Any other expression
 * is one part, which is always right.
 */
final class Parts {
  private static final int MAX_DEPTH = 50;
  private static final List<String> TRANSPARENT =
      List.of("redundant_constraint", "implied_constraint", "symmetry_breaking_constraint");

  private final List<Part> parts = new ArrayList<>();

  /** What surrounds an expression. */
  private record Scope(
      List<String> loops,
      List<Part.Generator> generators,
      List<String> labels,
      boolean isLabelled,
      int depth) {
    Scope deeper() {
      return new Scope(loops, generators, labels, isLabelled, depth + 1);
    }

    Scope amongOthers() {
      return new Scope(loops, generators, labels, false, depth);
    }

    Scope labelled(String label) {
      return new Scope(loops, generators, joined(labels, List.of(label)), true, depth);
    }

    Scope looping(Span head) {
      List<String> names = new ArrayList<>(loops);
      List<Part.Generator> all = new ArrayList<>(generators);
      boolean starts = true;
      for (Span one : head.split(",")) {
        if (starts && one.size() > 0) {
          all.add(new Part.Generator(one.get(0).start(), List.copyOf(names)));
        }
        if ((one.size() == 1 || one.is(1, "in")) && one.get(0).isName()) {
          names.add(one.get(0).text());
        }
        // In `i, j in S` the generator goes on after the comma.
        starts = one.size() > 1;
      }
      return new Scope(names, all, labels, isLabelled, depth);
    }

    private static List<String> joined(List<String> first, List<String> second) {
      List<String> both = new ArrayList<>(first);
      both.addAll(second);
      return both;
    }
  }

  private Parts() {}

  static List<Part> of(Span body, List<String> labels) {
    Parts found = new Parts();
    found.add(body, new Scope(List.of(), List.of(), labels, !labels.isEmpty(), 0));
    return found.parts;
  }

  private void add(Span span, Scope outer) {
    if (span.size() == 0 || (span.size() == 1 && span.is(0, "true"))) {
      return;
    }
    Scope scope = outer.deeper();
    // The body of a let reaches to the end, and takes the operators with it.
    Span head = span.part(0, span.find("let"));
    if (scope.depth > MAX_DEPTH || head.has("<->", "->", "<-", "\\/", "xor")) {
      leaf(span, span, scope);
    } else if (head.has("/\\")) {
      int start = 0;
      List<Span> conjuncts = head.split("/\\");
      for (Span conjunct : conjuncts.subList(0, conjuncts.size() - 1)) {
        add(conjunct, scope.amongOthers());
        start += conjunct.size() + 1;
      }
      add(span.from(start), scope.amongOthers());
    } else if (head.size() == span.size()) {
      annotated(span, scope);
    } else if (head.size() == 0 && declaresOnlyParameters(span)) {
      add(span.from(span.after(1) + 1), scope);
    } else {
      leaf(span, span, scope);
    }
  }

  private static boolean declaresOnlyParameters(Span let) {
    if (!let.is(1, "{") || !let.is(let.after(1), "in")) {
      return false;
    }
    Span declarations = let.inside(1);
    for (int i = 0; i < declarations.size(); i++) {
      if (List.of("var", "any", "constraint").contains(declarations.get(i).text())) {
        return false;
      }
    }
    return true;
  }

  private void annotated(Span span, Scope outer) {
    List<Span> pieces = span.split("::");
    Scope scope = outer;
    int end = span.size();
    for (int i = pieces.size() - 1; i > 0 && isAnnotation(pieces.get(i)); i--) {
      Span annotation = pieces.get(i);
      end -= annotation.size() + 1;
      if (annotation.get(0).isString()) {
        scope = scope.labelled(annotation.toString());
      } else if (annotation.is(0, "mzn_expression_name") && annotation.size() > 1) {
        scope = scope.labelled(annotation.from(1).toString());
      }
    }
    if (!enter(span.part(0, end), scope)) {
      leaf(span, span.part(0, end), scope);
    }
  }

  private static boolean isAnnotation(Span span) {
    return span.size() == 1 || span.endsWithGroup(1, "(");
  }

  private boolean enter(Span span, Scope scope) {
    if (span.endsWithGroup(0, "(")) {
      add(span.inside(0), scope);
    } else if (span.endsWithGroup(0, "if")) {
      branches(span.inside(0), scope);
    } else if (span.endsWithGroup(1, "(") && TRANSPARENT.contains(span.get(0).text())) {
      add(span.inside(1).split(",").get(0), scope);
    } else {
      return span.is(0, "forall") && span.is(1, "(") && loop(span, scope);
    }
    return true;
  }

  private void branches(Span conditional, Scope scope) {
    for (Span branch : conditional.split("elseif", "else")) {
      int then = branch.find("then");
      add(then < branch.size() ? branch.from(then + 1) : branch, scope.amongOthers());
    }
  }

  private boolean loop(Span forall, Scope scope) {
    Span argument = forall.inside(1);
    if (forall.endsWithGroup(forall.after(1), "(")) {
      add(forall.inside(forall.after(1)), scope.looping(argument));
      return true;
    }
    if (!forall.endsWithGroup(1, "(") || !argument.endsWithGroup(0, "[")) {
      return false;
    }
    List<Span> comprehension = argument.inside(0).split("|");
    if (comprehension.size() != 2 || comprehension.get(0).has(":")) {
      return false;
    }
    add(comprehension.get(0), scope.looping(comprehension.get(1)));
    return true;
  }

  private void leaf(Span whole, Span text, Scope scope) {
    parts.add(new Part(whole, text, scope.loops, scope.labels, scope.isLabelled, scope.generators));
  }
}
